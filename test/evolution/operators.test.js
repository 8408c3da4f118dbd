import test from 'ava';
import fc from 'fast-check';
import {check} from '../../source/crossword/check.js';
import {asJoined, isStray} from '../../source/evolution/board/gene.js';
import {crossovers} from '../../source/evolution/crossover/index.js';
import {generationsOf} from '../../source/evolution/toolbox.js';
import {layoutOf} from '../../source/evolution/individual.js';
import {mutations} from '../../source/evolution/mutation/index.js';
import {Random} from '../../source/evolution/random.js';
import {bestOf} from '../../source/evolution/ranking.js';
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

/** Within four standard errors, so that the choice of seed does not matter. */
function expectShare(t, flags, share) {
	const error = flags.filter(Boolean).length / flags.length - share;
	t.true(
		flags.length > 500 && Math.abs(error) < 4 * Math.sqrt((share * (1 - share)) / flags.length),
		`off by ${error}`,
	);
}

/** The births of generation 1. Its parents are random layouts, so no two are alike. */
function firstBirths(options) {
	const [parents, children] = take(2, {preset: 'student', population: 1000, crossoverRate: 1, ...options});
	const rankOf = new Map(parents.population.map(({genome}, rank) => [genome, rank]));
	return {rankOf, births: childrenIn([children]).map(({birth}) => birth)};
}

test('selection draws the father as it draws the mother, and apart from her', (t) => {
	const {rankOf, births} = firstBirths({selection: 'truncation:0.25'});
	const couples = births.map(({mother, crossing}) => [rankOf.get(mother), rankOf.get(crossing.father)]);
	t.true(couples.flat().every((rank) => rank < 250));
	const halves = couples.map((ranks) => ranks.map((rank) => (rank < 125 ? 'upper' : 'lower')).join(' '));
	for (const pair of ['upper upper', 'upper lower', 'lower upper', 'lower lower']) {
		expectShare(
			t,
			halves.map((half) => half === pair),
			1 / 4,
		);
	}
});

test('each rate is the share of the children that its operator works on', (t) => {
	const {births} = firstBirths({crossoverRate: 0.3, mutationRate: 0.6});
	expectShare(
		t,
		births.map(({crossing}) => crossing),
		0.3,
	);
	expectShare(
		t,
		births.map(({mutation}) => mutation),
		0.6,
	);
});

test('uniform tosses a fair coin for each gene, and one-point cuts between any two words', (t) => {
	const givenUnder = (crossover) => firstBirths({crossover}).births.map(({crossing}) => crossing.given);
	const [uniform, onePoint] = [givenUnder('uniform'), givenUnder('one-point')];
	for (const word of exampleWords.keys()) {
		expectShare(
			t,
			uniform.map((given) => given.includes(word)),
			1 / 2,
		);
	}

	for (let cut = 1; cut < exampleWords.length; cut++) {
		expectShare(
			t,
			onePoint.map(([first]) => first === cut),
			1 / (exampleWords.length - 1),
		);
	}
});

test('a restart replaces the elite too, and comes only when the population has stalled', (t) => {
	const generations = take(600, {preset: 'student', population: 8, elite: 2, restarts: true});
	const restarts = generations.filter(({restarted}) => restarted);
	t.true(restarts.length > 2);
	const topAt = (number) => generations[number].population[0].score;
	for (const {number, population, survivors} of restarts) {
		t.true(survivors.length === 0 && population.every(({birth}) => !birth));
		t.is(topAt(number - 1), topAt(number - 10));
	}
});

test('of two answers, the better has more words, then more crossings, then less area', (t) => {
	const answer = (strays, crossings, area) => ({isAnswer: true, strays, crossings, area, fitness: area});
	const bestFirst = [answer(0, 9, 50), answer(0, 9, 60), answer(0, 8, 40), answer(1, 12, 30)];
	for (const [place, better] of bestFirst.entries()) {
		t.is(bestOf(bestFirst.slice(place).reverse()), better);
	}
});
