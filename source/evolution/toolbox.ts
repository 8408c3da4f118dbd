// Finds the operators that the settings name, so that the loop knows none of them.
import type {Child} from './child/child.js';
import {PlainChild} from './child/plain.js';
import {RepairedChild} from './child/repaired.js';
import {crossovers} from './crossover/index.js';
import {evolve, type Toolbox} from './evolve.js';
import {crosswordFitness} from './fitness/crossword.js';
import {density} from './fitness/density.js';
import {penalties} from './fitness/penalties.js';
import type {Generation} from './generation.js';
import {mutations} from './mutation/index.js';
import type {Cross, Fitness, Mutate} from './operators.js';
import {Adapters} from './own/adapters.js';
import {isOwn} from './own/names.js';
import {selectionNamed} from './selection/index.js';
import type {Settings} from './settings.js';
import {startingGenes} from './start.js';

export function generationsOf(words: readonly string[], settings: Settings): Generator<Generation, never> {
	const {fitness, selection, crossover, mutation, size, start} = settings;
	const own = new Adapters(words, settings);
	const scoreGenome = isOwn(fitness) ? own.fitness() : undefined;
	const ownFitness: Fitness<Child> | undefined =
		scoreGenome && ((child, context) => scoreGenome(child.genome(), context));
	const operators = {
		select: isOwn(selection) ? own.selection() : selectionNamed(selection, isOwn(fitness)),
		cross: isOwn(crossover) ? own.crossover() : crossovers[crossover].cross,
		mutate: isOwn(mutation) ? own.mutation() : mutations[mutation].mutate,
		start: start && startingGenes(words, start, size),
		scoreAgain: scoreGenome,
		ranksAnswersByFitness: isOwn(fitness),
	};

	if (settings.repairs) {
		const child = new RepairedChild(words, size, settings);
		const mayGoByDensity = child.isRoomy && regrowsUnaided(settings);
		const scores = {fitness: ownFitness ?? crosswordFitness, density: mayGoByDensity ? density : undefined};
		return evolve<RepairedChild>({...operators, ...scores, child}, settings);
	}

	// The options refuse an operator that needs the board together with a plain child.
	const forAnyChild = operators as typeof operators & {cross: Cross; mutate: Mutate};
	const toolbox: Toolbox<PlainChild> = {
		...forAnyChild,
		child: new PlainChild(words, size),
		fitness: ownFitness ?? penalties(settings.weights),
	};
	return evolve(toolbox, settings);
}

/** Whether mutation joins strays with no help from selection. A user's fitness or selection is never set aside. */
function regrowsUnaided({fitness, selection, mutation, mutationRate}: Settings): boolean {
	const isBuiltIn = !isOwn(fitness) && !isOwn(selection) && !isOwn(mutation);
	return isBuiltIn && mutations[mutation].regrows === true && mutationRate === 1;
}
