import test from 'ava';
import fc from 'fast-check';
import {check} from '../../source/crossword/check.js';
import {asJoined, isStray} from '../../source/evolution/board/gene.js';
import {crossovers} from '../../source/evolution/crossover/index.js';
import {generationsOf} from '../../source/evolution/toolbox.js';
import {layoutOf} from '../../source/evolution/individual.js';
import {mutations} from '../../source/evolution/mutation/index.js';
import {Random} from '../../source/evolution/random.js';
import {byChances} from '../../source/evolution/selection/by-chances.js';
import {selectionNamed, selections} from '../../source/evolution/selection/index.js';
import {brokenBy, lostBy, sourcesOf} from '../../source/run/lineage.js';
import {settingsOf} from '../../source/run/task.js';
import {exampleWords, joinedLayout, seeded, wordFrom} from '../helpers/layouts.js';

function take(count, options, words = exampleWords, goal = {}) {
	const generations = generationsOf(words, {...settingsOf({seed: 1, ...options}), ...goal});
	return Array.from({length: count}, () => generations.next().value);
}

const childrenIn = (generations) => generations.flatMap(({population}) => population).filter(({birth}) => birth);
const ranked = (...scores) => scores.map((score, place) => ({score, fitness: score, genome: [place]}));
const chancesUnder = (name) => (population) => selectionNamed(name)(population).chances;
const rounded = (chances) => chances.map((chance) => Number(chance.toFixed(6)));

test('a tournament’s chances are those of holding every tournament, with ties shared', (t) => {
	const scores = [5, 2, 2, -1];
	const wins = scores.map(() => 0);
	for (let draw = 0; draw < 4 ** 3; draw++) {
		const entrants = [draw % 4, Math.floor(draw / 4) % 4, Math.floor(draw / 16)];
		wins[entrants.toSorted((a, b) => scores[b] - scores[a])[0]] += 1 / 4 ** 3;
	}

	t.deepEqual(rounded(chancesUnder('tournament')(ranked(...scores))), rounded(wins));
	t.deepEqual(chancesUnder('tournament:2')(ranked(1, 0)), [0.75, 0.25]);
});

test('roulette copes with negative and equal fitness, and random ignores it', (t) => {
	t.deepEqual(rounded(chancesUnder('roulette')(ranked(2, -1, -3))), rounded([6 / 10, 3 / 10, 1 / 10]));
	t.deepEqual(chancesUnder('roulette')(ranked(-4, -4)), [0.5, 0.5]);
	t.deepEqual(chancesUnder('random')(ranked(9, 0)), [0.5, 0.5]);
});

test('parents are drawn by their chances', (t) => {
	const random = new Random(1);
	const {draw} = byChances(() => [7, 0, 3])(['a', 'b', 'c']);
	const draws = Array.from({length: 5000}, () => draw({random}));
	t.false(draws.includes('b'));
	t.is(Math.round(draws.filter((drawn) => drawn === 'a').length / 500), 7);
});

test('the elite live on unchanged, and nobody else does', (t) => {
	const generations = take(30, {preset: 'textbook', population: 20, elite: 3});
	for (const [before, {population, survivors}] of generations.slice(1).entries()) {
		const parents = generations[before].population;
		t.deepEqual(survivors, parents.slice(0, 3));
		t.is(population.filter((individual) => parents.includes(individual)).length, 3);
	}
});

test('without restarts there are none', (t) => {
	t.true(take(100, {}).some(({restarted}) => restarted));
	t.false(take(100, {restarts: false}).some(({restarted}) => restarted));
});

test('a branch leaves the mother whole, and adds a limb of words that she lacked in the father’s shape', (t) => {
	const births = [1, 2, 3, 4, 5, 6].flatMap((seed) => childrenIn(take(4, {seed}))).map(({birth}) => birth);
	const crossed = births.filter(({mother, crossing}) => crossing && mother.some((gene) => isStray(gene)));
	t.true(crossed.length > 20);
	const shapeOf = (genome, limb) => {
		const [first, ...others] = limb.map((word) => layoutOf(genome, exampleWords)[word]);
		return others.map(({row, column}) =>
			first.direction === 0 ? [row - first.row, column - first.column] : [column - first.column, row - first.row],
		);
	};

	for (const {
		mother,
		crossing: {father, given, result},
	} of crossed) {
		t.true(given.length >= 2 && given.every((word) => isStray(mother[word])));
		t.true(mother.every((gene, word) => isStray(gene) || gene === result[word]));
		t.deepEqual(shapeOf(result, given), shapeOf(father, given));
	}
});

test('one-point and uniform take each gene from one parent, and what they break is recorded', (t) => {
	for (const crossover of ['one-point', 'uniform']) {
		const children = childrenIn(
			take(40, {preset: 'textbook', population: 20, crossover, crossoverRate: 1, mutationRate: 0}),
		);
		for (const {genome, birth} of children) {
			const {father, given} = birth.crossing;
			const inherited = birth.mother.map((gene, word) => (given.includes(word) ? father[word] : gene));
			t.deepEqual(
				genome.map((gene) => asJoined(gene)),
				inherited.map((gene) => asJoined(gene)),
			);
			const wasJoined = (word) => !isStray(birth.mother[word]) || !isStray(inherited[word]);
			t.deepEqual(
				brokenBy(birth),
				[...genome.keys()].filter((word) => isStray(genome[word]) && wasJoined(word)),
			);
			t.true(crossover === 'uniform' || (given[0] > 0 && given.length === genome.length - given[0]));
		}

		t.true(children.some(({birth}) => brokenBy(birth).length > 0));
	}
});

test('move and blind change one gene at most', (t) => {
	for (const mutation of ['move', 'blind']) {
		const children = childrenIn(take(30, {mutation, crossoverRate: 0}));
		const changes = children.map(
			({genome, birth}) => genome.filter((gene, word) => asJoined(gene) !== asJoined(birth.mother[word])).length,
		);
		t.is(Math.max(...changes), 1);
		t.true(children.some((child) => lostBy(child, child.birth).length > 0));
	}
});

test('any mix of operators breeds legal crosswords within the quota, with a true lineage', (t) => {
	const choices = fc.record({
		seed: fc.nat(),
		selection: fc.constantFrom(...Object.keys(selections)),
		crossover: fc.constantFrom(...Object.keys(crossovers)),
		mutation: fc.constantFrom(...Object.keys(mutations)),
		elite: fc.nat(2),
	});
	const lists = fc.array(wordFrom('abcd', 9), {minLength: 4, maxLength: 15, size: 'max'});
	const holds = (words, options, spare) => {
		const quota = words.length - spare;
		for (const child of childrenIn(take(12, {...options, population: 5}, words, {quota}))) {
			const layout = joinedLayout(child.genome, words);
			t.true(check(layout).valid || layout.length === 1);
			t.true(layout.length <= quota);
			t.is(child.isAnswer, layout.length === quota);
			const fathers = [...words.keys()].filter((word) => sourcesOf(child, child.birth)[word] === 'father');
			t.true(fathers.every((word) => child.birth.crossing.given.includes(word)));
		}
	};

	fc.assert(fc.property(lists, choices, fc.nat(2), holds), seeded(100));
});
