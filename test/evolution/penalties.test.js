import test from 'ava';
import fc from 'fast-check';
import {check} from '../../source/crossword/check.js';
import {courseSize} from '../../source/crossword/size.js';
import {countByKind} from '../../source/crossword/violation.js';
import {geneFor} from '../../source/evolution/board/gene.js';
import {Tally} from '../../source/evolution/child/tally.js';
import {layoutOf} from '../../source/evolution/individual.js';
import {selectionNamed} from '../../source/evolution/selection/index.js';
import {generationsOf} from '../../source/evolution/toolbox.js';
import {settingsOf} from '../../source/run/task.js';
import {anySize, exampleWords, lay, seeded, wordFrom} from '../helpers/layouts.js';

function take(count, options, words = exampleWords) {
	const generations = generationsOf(words, settingsOf({seed: 1, preset: 'student', population: 20, ...options}));
	return Array.from({length: count}, () => generations.next().value);
}

const childrenIn = (generations) => generations.flatMap(({population}) => population).filter(({birth}) => birth);
const changedIn = ({genome, birth}) => [...genome.keys()].filter((word) => genome[word] !== birth.mother[word]);

function checkersCounts(layout, size) {
	const {violations, crossings} = check(layout, size);
	return {...countByKind(violations), crossings};
}

test('the tally counts every kind as the checker does, however the words collide', (t) => {
	const placedWithin = (most) =>
		fc.record({word: wordFrom('abя', 5), row: fc.nat(most), column: fc.nat(most), direction: fc.nat(1)});
	// A small area gives many collisions, and 70 words need three integers for a set.
	const layouts = fc.oneof(
		fc.array(placedWithin(4), {minLength: 1, maxLength: 6}),
		fc.array(placedWithin(30), {minLength: 30, maxLength: 70}),
	);
	const agrees = (size, layout, shift) => {
		const words = layout.map(({word}) => word);
		const tally = new Tally(words, size);
		// The second count shows that the first leaves nothing behind.
		for (const rows of [shift, 0]) {
			const genome = layout.map((placed) => geneFor({...placed, row: placed.row + rows}, placed.word.length, size));
			t.deepEqual(tally.count(genome), checkersCounts(layoutOf(genome, words), size));
		}
	};

	fc.assert(fc.property(anySize, layouts, fc.nat(30), agrees), seeded(400));
});

test('the tally counts a solid block of four whole words', (t) => {
	const block = lay('ab 0 0 0', 'cd 1 0 0', 'ac 0 0 1', 'bd 0 1 1');
	const tally = new Tally(['ab', 'cd', 'ac', 'bd'], courseSize);
	t.like(tally.count(block.map((placed) => geneFor(placed, 2, courseSize))), {touching: 1, clash: 0, crossings: 4});
});

test('fitness is minus the weighted violations that the checker finds, plus the reward', (t) => {
	const weights = {uncrossed: 0, clash: 2, overlap: 3, touching: 0.5, disconnected: 7, crossings: 0.25};
	for (const {genome, fitness, isAnswer} of take(30, {weights, mutation: 'move'}).flatMap(
		({population}) => population,
	)) {
		const layout = layoutOf(genome, exampleWords);
		const {clash, overlap, touching, disconnected, crossings} = checkersCounts(layout);
		t.is(fitness, crossings / 4 - 2 * clash - 3 * overlap - touching / 2 - 7 * disconnected);
		t.is(isAnswer, check(layout).valid);
	}
});

test('a layout whose only faults weigh nothing is still no answer', (t) => {
	const [{best}] = take(1, {weights: {uncrossed: 0, disconnected: 0}}, ['cat', 'hat']);
	t.like(best, {fitness: 0, isAnswer: false});
});

test('among equals a newcomer ranks before an elite, but only under penalties', (t) => {
	const tiesIn = (options) =>
		take(60, options).flatMap(({population, survivors}) =>
			population.slice(1).flatMap((next, place) => {
				const pair = [population[place], next].map((one) => (survivors.includes(one) ? 'old' : 'new'));
				return next.score === population[place].score && pair[0] !== pair[1] ? pair.join(' ') : [];
			}),
		);
	t.deepEqual(new Set(tiesIn({})), new Set(['new old']));
	t.deepEqual(new Set(tiesIn({fitness: 'crossword'})), new Set(['old new']));
});

test('truncation:S gives the top share the same chance, identical or not', (t) => {
	const clones = Array.from({length: 100}, () => ({fitness: 0, genome: [0]}));
	const parentsUnder = (name) => selectionNamed(name)(clones).chances.filter((chance) => chance > 0).length;
	t.deepEqual(
		['truncation:0.25', 'truncation:0.07', 'truncation:0.001', 'truncation'].map((name) => parentsUnder(name)),
		[25, 7, 1, 1],
	);
});

test('two-point gives one stretch of the father’s genes, and nothing is repaired', (t) => {
	const stretches = new Set();
	for (const {genome, birth} of childrenIn(take(40, {crossover: 'two-point', crossoverRate: 1, mutationRate: 0}))) {
		const {father, given} = birth.crossing;
		t.is(given.at(-1) - given[0] + 1, given.length);
		t.deepEqual(
			genome,
			birth.mother.map((gene, word) => (given.includes(word) ? father[word] : gene)),
		);
		stretches.add(String(given));
	}

	t.is(stretches.size, (10 * 9) / 2);
});

test('move puts one word across a shared letter, legal or not', (t) => {
	const moved = childrenIn(take(20, {mutation: 'move', crossoverRate: 0})).filter((child) => changedIn(child).length);
	let illegal = 0;
	for (const child of moved) {
		const [word, ...others] = changedIn(child);
		const layout = layoutOf(child.genome, exampleWords);
		t.deepEqual(others, []);
		t.true(layout.some((placed, other) => other !== word && check([placed, layout[word]]).valid));
		illegal += Number(check(layout).violations.some(({kind, words}) => kind === 'clash' && words.includes(word)));
	}

	t.true(illegal > 10 && moved.length > 300);
});
