import {asStray, type Gene, type Genome} from './board/gene.js';
import type {Draft} from './child/child.js';
import type {Generation} from './generation.js';
import type {Birth, Individual} from './individual.js';
import type {Context, Cross, Fitness, Mutate, Parents, Select} from './operators.js';
import {Random} from './random.js';
import {bestOf, rank} from './ranking.js';
import {Restarts} from './restarts.js';
import type {Settings} from './settings.js';

/** The operators of one run, and the child that they work on. toolbox.ts finds them by their names. */
export type Toolbox<Subject extends Draft> = {
	readonly child: Subject;
	readonly fitness: Fitness<Subject>;
	/** If there is one, selection goes by this once the list has proved easy. */
	readonly density?: Fitness<Subject>;
	/** For a fitness that may change with the generation. The old are scored again, to compare fairly with the new. */
	readonly scoreAgain?: Fitness<Genome>;
	readonly select: Select;
	readonly cross: Cross<Subject>;
	readonly mutate: Mutate<Subject>;
	/** The genes that all of generation 0 have. A word without one lies at random. */
	readonly start?: ReadonlyArray<Gene | undefined>;
	/** Whether the better of two answers is the fitter one, and not the one with more crossings. */
	readonly ranksAnswersByFitness: boolean;
};

/** The evolutionary algorithm: an endless stream of generations. The caller decides when to stop. */
export function* evolve<Subject extends Draft>(
	toolbox: Toolbox<Subject>,
	settings: Settings,
): Generator<Generation, never> {
	const {child, select, density} = toolbox;
	const random = new Random(settings.seed);
	const restarts = new Restarts(child.wordCount, settings, density !== undefined);
	let seeksRings = false;
	let last: Generation | undefined;

	for (let number = 0; ; number++) {
		const restarted = last !== undefined && restarts.isDueAfter(last);
		seeksRings ||= restarted && restarts.areQuick;
		const context = {random, generation: number, seeksRings, best: last?.best};
		const before = restarted ? undefined : last;
		const asOfNow = (old: Individual): Individual => scoredAgain(old, toolbox, context);
		// Not `map`, whose kind of array changes once it is compiled, so that the whole loop is compiled again.
		const survivors = Array.from(before?.population.slice(0, settings.elite) ?? [], asOfNow);
		const kept = last && asOfNow(last.best);
		restarts.updatePeak(asOfNow);

		const newcomers: Individual[] = [];
		while (survivors.length + newcomers.length < settings.population) {
			newcomers.push(before ? breed(before, toolbox, settings, context) : scatter(toolbox, context));
		}

		const population = rank(child.ranksNewcomersFirst ? [...newcomers, ...survivors] : [...survivors, ...newcomers]);
		const best = bestOf(population, kept, toolbox.ranksAnswersByFitness);
		const bestBorn = last && best === kept ? last.bestBorn : number;
		const {draw, chances} = select(population);
		last = {number, population, draw, chances, survivors, newcomers, best, bestBorn, restarted, seeksRings};
		yield last;
	}
}

function scatter<Subject extends Draft>(toolbox: Toolbox<Subject>, context: Context): Individual {
	const {child, start} = toolbox;
	child.scatter(context.random);
	if (start && context.generation === 0) {
		child.load(child.genome().map((gene, word) => start[word] ?? asStray(gene)));
	}

	return evaluate(toolbox, context);
}

function breed<Subject extends Draft>(
	parents: Parents,
	toolbox: Toolbox<Subject>,
	{crossoverRate, mutationRate}: Settings,
	context: Context,
): Individual {
	const {child, cross, mutate} = toolbox;
	const {random} = context;
	const mother = parents.draw(context);
	child.restore(mother.genome);

	const father = random.chance(crossoverRate) ? parents.draw(context) : undefined;
	const crossing = father && cross(child, mother.genome, father.genome, context);
	const mutation = random.chance(mutationRate) ? mutate(child, mother, context) : undefined;
	return evaluate(toolbox, context, {mother: mother.genome, crossing, mutation});
}

function evaluate<Subject extends Draft>(toolbox: Toolbox<Subject>, context: Context, birth?: Birth): Individual {
	const {child} = toolbox;
	const {strays, lacking, isAnswer, crossings, area} = child.finish();
	const fitness = toolbox.fitness(child, context);
	const score = context.seeksRings ? toolbox.density!(child, context) : fitness;
	return {genome: child.genome(), strays, lacking, isAnswer, crossings, area, fitness, score, birth};
}

function scoredAgain<Subject extends Draft>(old: Individual, toolbox: Toolbox<Subject>, context: Context): Individual {
	const fitness = toolbox.scoreAgain?.(old.genome, context) ?? old.fitness;
	return fitness === old.fitness ? old : {...old, fitness, score: fitness};
}
