import test from 'ava';
import fc from 'fast-check';
import {check} from '../../source/crossword/check.js';
import {cellKey, cellsOf, isInside, step} from '../../source/crossword/layout.js';
import {courseSize} from '../../source/crossword/size.js';
import {geneFor} from '../../source/evolution/board/gene.js';
import {generationsOf} from '../../source/evolution/toolbox.js';
import {layoutOf} from '../../source/evolution/individual.js';
import {sourcesOf} from '../../source/run/lineage.js';
import {defaultSettings} from '../../source/evolution/settings.js';
import {snapshotOf} from '../../source/run/snapshot.js';
import {diversity, FitnessTrace} from '../../source/run/statistics.js';
import {isFinished} from '../../source/evolution/generation.js';
import {benchList, sample} from '../helpers/cli.js';
import {exampleWords, joinedLayout, lay, seeded, wordFrom, wordsIn} from '../helpers/layouts.js';

function take(count, settings, words = exampleWords) {
	const generations = generationsOf(words, {...defaultSettings, seed: 1, ...settings});
	return Array.from({length: count}, () => generations.next().value);
}

const withNeighbours = (cell) =>
	[0, 1].flatMap((direction) => [-1, 0, 1].map((distance) => step(cell, direction, distance)));
const children = (generations) => generations.flatMap(({population}) => population).filter(({birth}) => birth);

test('generation 0 is a scatter, and evolution makes it valid', (t) => {
	const generations = take(30);
	t.true(generations[0].population.every(({birth, strays}) => !birth && strays >= 6));
	t.true(snapshotOf(generations.at(-1).best, exampleWords).verdict.valid);
});

test('equal seeds match and different ones differ', (t) => {
	const populations = () => take(40, {seed: 5}).map(({population}) => population);
	t.deepEqual(populations(), populations());
	const scatters = new Set([0, 1, 2, 3, 2 ** 31, 2 ** 32 - 1].map((seed) => String(take(1, {seed})[0].best.genome)));
	t.is(scatters.size, 6);
});

test('the best never gets worse, even across restarts', (t) => {
	const generations = take(400);
	t.true(generations.some(({restarted}) => restarted));
	const seen = [];
	for (const {best, population} of generations) {
		seen.push(...population);
		const scoreOf = seen.some(({strays}) => strays === 0)
			? ({strays, crossings, area}) => (strays > 0 ? -Infinity : crossings - area / 1000)
			: ({fitness}) => fitness;
		t.is(scoreOf(best), Math.max(...seen.map((individual) => scoreOf(individual))));
	}
});

test('parents are the fittest distinct ones, half at most, and every child has one for a mother', (t) => {
	const generations = take(12);
	for (const [index, {population, chances}] of generations.slice(0, -1).entries()) {
		const parents = population.filter((_, place) => chances[place] > 0);
		t.is(parents[0], population[0]);
		t.true(parents.length <= population.length / 2);
		t.is(new Set(parents.map(({genome}) => JSON.stringify(joinedLayout(genome, exampleWords)))).size, parents.length);
		t.true(generations[index + 1].population.every(({birth}) => parents.some(({genome}) => genome === birth.mother)));
	}
});

test('every individual is a legal crossword, with the fitness that the formula gives', (t) => {
	fc.assert(
		fc.property(fc.array(wordFrom('abcd', 12), {minLength: 2, maxLength: 25, size: 'max'}), fc.nat(), (words, seed) => {
			for (const {genome, strays, fitness, ...figures} of take(
				15,
				{seed, population: 4, crossoverRate: 0.5},
				words,
			).flatMap(({population}) => population)) {
				const layout = joinedLayout(genome, words);
				const {valid, crossings, area} = check(layout);
				t.is(layout.length, words.length - strays);
				t.true(valid || layout.length === 1);
				const room = layout.flatMap((placed) => cellsOf(placed)).flatMap((cell) => withNeighbours(cell));
				const footprint = new Set(room.filter((cell) => isInside(cell, courseSize)).map((cell) => cellKey(cell))).size;
				const letters = layout.map(({word}) => word).join('').length;
				t.like(figures, {crossings, area: strays === 0 ? area : Infinity});
				t.is(fitness.toFixed(6), (crossings + letters / 2 - footprint / 6 + 1e-9).toFixed(6));
				t.false(check(layoutOf(genome, words)).violations.some(({kind}) => kind === 'outside'));
			}
		}),
		seeded(40),
	);
});

test('polishing adds crossings, and ends after so many idle generations', (t) => {
	const generations = take(1500);
	const first = generations.find((generation) => isFinished(generation, {polish: 0}));
	const last = generations.find((generation) => isFinished(generation, {polish: 300}));
	t.is(
		first,
		generations.find(({best}) => best.strays === 0),
	);
	t.is(last.number, last.bestBorn + 300);
	t.true(
		snapshotOf(last.best, exampleWords).verdict.crossings > snapshotOf(first.best, exampleWords).verdict.crossings,
	);
});

test('no restart comes so late that the final generation is still a scatter', (t) => {
	for (let seed = 0; seed < 8; seed++) {
		const generations = take(700, {seed, polish: 100});
		const end = generations.findIndex((generation) => isFinished(generation, {polish: 100}));
		t.true(end - generations.slice(0, end).findLastIndex(({restarted}) => restarted) >= 2 * exampleWords.length);
	}
});

test('a rate of 0 turns an operator off', (t) => {
	t.true(children(take(20, {crossoverRate: 0})).every(({birth}) => birth.mutation && !birth.crossing));
	t.false(children(take(20, {mutationRate: 0})).some(({birth}) => birth.mutation));
	t.true(
		children(take(5, {mutationRate: 0, crossoverRate: 0})).every(
			({genome, birth}) => String(genome) === String(birth.mother),
		),
	);
});

test('lineage names as the mother’s only words that lie where hers did', (t) => {
	const all = children(take(200, {crossover: 'cluster', crossoverRate: 0.5}));
	for (const child of all) {
		const {rows, columns} = child.birth.mutation;
		const mother = layoutOf(child.birth.mother, exampleWords);
		const own = layoutOf(child.genome, exampleWords);
		for (const [word, source] of sourcesOf(child, child.birth).entries()) {
			if (source === 'mother' && child.birth.mother[word] >= 0 && !child.birth.crossing) {
				t.deepEqual(own[word], {...mother[word], row: mother[word].row + rows, column: mother[word].column + columns});
			}
		}
	}

	const sources = new Set(all.flatMap((child) => sourcesOf(child, child.birth)));
	t.deepEqual([...sources].sort(), ['father', 'mother', 'mutation', 'stray']);
});

test('the father is never credited with a word that the mother had in just that place', (t) => {
	let credited = 0;
	for (const child of children(take(200, {crossover: 'cluster', crossoverRate: 1}))) {
		const {
			mother,
			mutation: {rows, columns},
		} = child.birth;
		const [hers, own] = [mother, child.genome].map((genome) => layoutOf(genome, exampleWords));
		for (const word of [...mother.keys()].filter(
			(word) => sourcesOf(child, child.birth)[word] === 'father' && mother[word] >= 0,
		)) {
			credited++;
			t.notDeepEqual(own[word], {...hers[word], row: hers[word].row + rows, column: hers[word].column + columns});
		}
	}

	t.true(credited > 100);
});

test('an easy list is selected by density from its first restart after an answer, and a list of long words never', (t) => {
	const generations = take(120);
	const first = generations.findIndex(({restarted}) => restarted);
	t.true(generations[first - 1].best.isAnswer);
	t.deepEqual(
		generations.map(({seeksRings}) => seeksRings),
		generations.map(({number}) => number >= first),
	);
	for (const {population, seeksRings} of generations) {
		t.true(population.every(({score, fitness}) => (score === fitness) !== seeksRings));
		t.deepEqual(
			population,
			population.toSorted((a, b) => b.score - a.score),
		);
	}

	const long = take(200, {}, wordsIn(benchList('tight/input1.txt')).slice(0, 8));
	t.true(long.some(({restarted, best}) => restarted && best.isAnswer));
	t.false(long.some(({seeksRings}) => seeksRings));
});

test('on a long list, a core gets the remaining words when it has as many rings as the best answer', (t) => {
	const words = wordsIn(sample('lattice.txt'));
	const ringsIn = ({crossings, strays}) => crossings - (words.length - strays - 1);
	const generations = take(150, {}, words);
	const children = generations.flatMap(({seeksRings, restarted, population}, number) =>
		seeksRings && !restarted ? population.map((child) => ({child, best: generations[number - 1].best})) : [],
	);
	const meanStrays = (group) => group.reduce((total, {child}) => total + child.strays, 0) / group.length;
	const promising = children.filter(({child, best}) => ringsIn(child) >= ringsIn(best));
	const others = children.filter(({child, best}) => ringsIn(child) < ringsIn(best));
	t.true(meanStrays(promising) < 8);
	t.true(meanStrays(others) > 15);
});

test('hard lists are solved', (t) => {
	for (const name of ['short/input1.txt', 'long/input1.txt', 'tight/input1.txt', 'crowded/input1.txt']) {
		const words = wordsIn(benchList(name));
		let best;
		for (const generation of generationsOf(words, {...defaultSettings, seed: 1})) {
			best = generation.best;
			if (best.strays === 0 || generation.number > 20_000) {
				break;
			}
		}

		t.true(snapshotOf(best, words).verdict.valid, name); // eslint-disable-line ava/assertion-arguments
	}
});

test('diversity runs from strangers to clones', (t) => {
	const [{population}] = take(1);
	t.true(diversity(population, exampleWords) > 0.95);
	const lone = population.find(({crossings}) => crossings === 0);
	t.is(diversity([lone, lone], exampleWords), 0);
	const {best} = take(10).at(-1);
	t.is(diversity([best, best, best], exampleWords), 0);
});

test('the fitness trace stays small and keeps both ends', (t) => {
	const [generation] = take(1);
	const trace = new FitnessTrace();
	for (let number = 0; number <= 200_000; number++) {
		trace.record({...generation, number, restarted: number === 150_001});
	}

	const points = trace.points();
	t.true(points.length < 600);
	t.deepEqual(
		[0, 1, 2, -1].map((index) => points.at(index).generation),
		[0, 1, 2, 200_000],
	);
	t.is(points.filter(({restarted}) => restarted).length, 1);
});

test('diversity is the share of crossings that two individuals do not have in common', (t) => {
	const words = ['stone', 'sea', 'eel'];
	const individualOf = (...lines) => ({
		genome: lay(...lines).map((placed) => geneFor(placed, placed.word.length, courseSize)),
	});
	const one = individualOf('stone 3 0 0', 'sea 3 0 1', 'eel 3 4 1');
	const other = individualOf('stone 5 2 0', 'sea 5 2 1', 'eel 4 6 1');
	t.is(diversity([one, other], words), 1 / 2);
});

test('a point of the trace has the highest and the mean fitness, and the violations of the fittest', (t) => {
	const population = [2, 7, 0].map((fitness) => ({fitness}));
	const trace = new FitnessTrace();
	trace.record({number: 0, population, best: {fitness: 5}}, 3, ({fitness}) => ({clash: 10 - fitness}));
	t.like(trace.points(), [{children: 3, best: 7, mean: 3, kept: 5, violations: {clash: 3}}]);
});
