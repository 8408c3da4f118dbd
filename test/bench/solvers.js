// The contestants.
// Each returns its best layout (if it has one), when it first had all words in, and how many layouts it made.
import peer from 'crossword-layout-generator';
import {joinStrays} from '../../source/evolution/board/join.js';
import {RepairedChild} from '../../source/evolution/child/repaired.js';
import {crosswordFitness} from '../../source/evolution/fitness/crossword.js';
import {layoutOf} from '../../source/evolution/individual.js';
import {Random} from '../../source/evolution/random.js';
import {bestOf} from '../../source/evolution/ranking.js';
import {Search} from '../../source/run/search.js';

/** The product's own search. */
const evolution =
	(changes) =>
	(words, seed, {seconds, polish, size}) => {
		const options = {
			...changes,
			seed,
			size,
			polish: polish ? Infinity : 0,
			timeLimit: seconds,
		};
		const search = new Search({pool: words, options}).finish();
		const {layout, strays} = search.run.answer;
		return {
			layout,
			strays: strays.length,
			firstValid: search.secondsToValid * 1000,
			milliseconds: search.seconds * 1000,
			children: search.children,
		};
	};

/** For those that are no `Search`. */
function race(words, {seconds, polish}, next) {
	const start = performance.now();
	let firstValid;
	for (;;) {
		const {best, children} = next();
		const milliseconds = performance.now() - start;
		firstValid ??= best.strays === 0 ? milliseconds : undefined;
		if (milliseconds >= seconds * 1000 || (best.strays === 0 && !polish)) {
			return {
				layout: layoutOf(best.genome, words),
				strays: best.strays,
				firstValid,
				milliseconds,
				children,
			};
		}
	}
}

/** Builds crosswords from nothing, with the board and the joining rule that mutation uses. */
function builder(words, seed, size) {
	const board = new RepairedChild(words, size);
	const empty = board.genome();
	const random = new Random(seed);
	return () => {
		board.restore(empty);
		for (let before; board.strays !== before && board.strays > 0;) {
			before = board.strays;
			joinStrays(board, {goal: 0, mother: empty, ringsFirst: false}, random);
		}

		return {...board.finish(), fitness: crosswordFitness(board), genome: board.genome()};
	};
}

function greedy(words, seed, limits) {
	const build = builder(words, seed, limits.size);
	let best;
	let children = 0;
	return race(words, limits, () => {
		best = bestOf([build()], best);
		return {best, children: ++children};
	});
}

/** It makes one attempt, takes no seed and no limit, and logs as it goes. */
function layoutGenerator(words) {
	const entries = words.map((answer) => ({answer, clue: ''}));
	const {log} = console;
	console.log = () => {};
	const start = performance.now();
	peer.generateLayout(entries);
	const milliseconds = performance.now() - start;
	console.log = log;
	const strays = entries.filter(({orientation}) => orientation === 'none').length;
	const layout = entries.map(({answer, startx, starty, orientation}) => ({
		word: answer,
		row: starty - 1,
		column: startx - 1,
		direction: orientation === 'down' ? 1 : 0,
	}));
	return {
		layout: strays === 0 ? layout : undefined,
		strays,
		firstValid: milliseconds,
		milliseconds,
	};
}

export const solvers = {
	evocross: evolution({}),
	'mutation alone': evolution({crossoverRate: 0}),
	'crossover alone': evolution({crossoverRate: 1, mutationRate: 0}),
	'greedy restarts': greedy,
	'crossword-layout-generator': layoutGenerator,
};
