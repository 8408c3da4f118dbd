import test from 'ava';
import {check} from '../../source/crossword/check.js';
import {square} from '../../source/crossword/size.js';
import {evolve} from '../../source/index.js';
import {winnerOf} from '../../source/run/job.js';
import {outcomeOf} from '../../source/run/outcome.js';
import {Search} from '../../source/run/search.js';
import {lapTask} from '../../source/run/task.js';
import {benchList, sample} from '../helpers/cli.js';
import {exampleWords, wordsIn} from '../helpers/layouts.js';

const search = (pool, options) => new Search({pool, options: {seed: 1, polish: 20, ...options}});
const solved = (pool, options) => outcomeOf(search(pool, options).finish());
const sixty = wordsIn(benchList('crowded/input20.txt'));
const undecided = ['grow', 'list', 'twice', 'deed'];

test('a crossword keeps to a grid that is not square, where long words fit one way only', (t) => {
	for (const size of [
		{columns: 24, rows: 8},
		{columns: 8, rows: 24},
	]) {
		const {layout} = solved(['internationalisations', 'note', 'stone', 'rain', 'tail'], {size});
		t.true(check(layout, size).valid);
	}
});

test('auto finds the smallest square, and the same crossword as that size does', (t) => {
	const words = ['stone', 'note', 'tent', 'nest', 'seventy'];
	const auto = solved(words, {size: 'auto'});
	t.deepEqual(auto.size, square(7));
	t.deepEqual(auto.layout, solved(words, {size: square(7)}).layout);
});

test('auto grows past its first guess, and falls back on its last success when time runs out', (t) => {
	t.deepEqual(solved(['abcde', 'fghij', 'kamno', 'ef'], {size: 'auto'}).size, square(9));

	const cut = search(exampleWords, {size: 'auto', timeLimit: 1000});
	cut.finish(() => cut.fallback);
	t.truthy(cut.trial);
	cut.seconds = 1000;
	t.like(outcomeOf(cut), {verdict: {valid: true}, size: cut.fallback.settings.size});
});

test('a partial best has most words first, then crossings, and ends by polish', (t) => {
	const partial = search(sixty, {size: square(10), partial: true, polish: 60});
	const scores = [];
	partial.finish(() => {
		scores.push(...partial.run.generation.population.map(({strays, crossings}) => crossings - 1000 * strays));
	});
	const {layout, places, verdict} = outcomeOf(partial);
	t.true(check(layout, square(10)).valid);
	t.deepEqual(
		layout.map(({word}) => word),
		places.map((place) => sixty[place]),
	);
	t.is(verdict.crossings - 1000 * (60 - layout.length), Math.max(...scores));
	t.is(partial.generations, partial.run.generation.bestBorn + 60);
});

test('partial needs two words that cross, and skips the gaps of a list', (t) => {
	t.is(solved(['cat', 'dog'], {partial: true}).impossible, 'no two of the words can cross');
	t.deepEqual(solved(['cat', undefined, 'fizz', 'hat'], {partial: true, polish: 0}).places, [0, 3]);
});

test('pick draws other words for another seed, and the same for the same', (t) => {
	const [first, again, other] = [1, 1, 2].map((seed) => solved(sixty, {pick: 8, seed}));
	t.true(first.verdict.valid);
	t.is(first.places.length, 8);
	t.deepEqual(first.layout, again.layout);
	t.notDeepEqual(first.places, other.places);
});

test('pick swaps out words that will not join', (t) => {
	for (let seed = 0; seed < 10; seed++) {
		const {verdict, layout} = solved([...undecided, 'fuzzy', 'deed', 'water'], {pick: 4, seed});
		t.true(verdict.valid);
		t.is(new Set(layout.map(({word}) => word)).size, 4);
	}

	t.regex(solved(['cat', 'hat', 'dog', 'log'], {pick: 3}).impossible, /link only 2 of the words/);
});

test('pick places as many words as partial does', (t) => {
	for (const seed of [1, 2, 3]) {
		const options = {size: square(10), seed};
		const most = solved(sixty, {...options, partial: true, polish: 100}).places.length;
		const {verdict, places} = solved(sixty, {...options, pick: most, polish: 0, generations: 5000});
		t.true(verdict.valid);
		t.is(places.length, most);
	}
});

test('a pick that falls short is no answer', (t) => {
	const {verdict, places, joined} = solved(sixty, {size: square(10), pick: 20, generations: 30});
	t.false(verdict.valid);
	t.is(places.length, 20);
	t.true(joined < 20);
});

test('a small list with no crossword is called impossible, with a way out that works', (t) => {
	const {impossible, waysOut} = solved(undecided, {});
	t.regex(impossible, /every way to cross these 4 words/);
	t.deepEqual(waysOut, {changes: [{partial: true}], mayBeLuck: false});
	t.truthy(solved(undecided, {size: 'auto'}).impossible);
	t.deepEqual(solved(['cat', 'dog'], {}).waysOut.changes, []);
});

test('an overfull list is offered all three ways out, and the words of its fullest layout', (t) => {
	const crowded = search(sixty.slice(0, 24), {size: square(12)});
	let fewest = Infinity;
	crowded.finish(() => {
		fewest = Math.min(fewest, ...crowded.run.generation.population.map(({strays}) => strays));
		return crowded.generations === 80;
	});
	const {unjoined, waysOut} = outcomeOf(crowded);
	t.is(unjoined.length, fewest);
	t.deepEqual(
		waysOut.changes.flatMap((change) => Object.keys(change)),
		['partial', 'size', 'pick'],
	);
	t.true(waysOut.changes.every((change) => solved(crowded.task.pool, {size: square(12), ...change}).verdict.valid));
});

test('the children until valid are not changed by the polish that follows', (t) => {
	const [first, polished] = [0, 50].map((polish) => solved(exampleWords, {polish}));
	t.true(polished.children > first.children);
	t.like(polished.statistics, {
		childrenToValid: first.statistics.childrenToValid,
		generationsToValid: first.generations,
	});
});

test('a race goes to the valid, then the smallest grid, most words, most crossings and least area', (t) => {
	const outcome = (valid, side, joined, [crossings, area]) => ({
		options: {},
		size: square(side),
		joined,
		verdict: {valid, crossings, area},
	});
	const bestFirst = [
		outcome(true, 9, 8, [7, 50]),
		outcome(true, 9, 8, [7, 60]),
		outcome(true, 9, 8, [6, 40]),
		outcome(true, 9, 7, [8, 30]),
		outcome(true, 10, 9, [9, 20]),
		outcome(false, 8, 10, [10, 10]),
	];
	for (const [place, better] of bestFirst.entries()) {
		t.is(winnerOf(bestFirst.slice(place).reverse()), better);
	}
});

test('under a user’s fitness, a race goes to the fitter answer and not to the denser one', (t) => {
	const outcome = (fitness, answerFitness, crossings) => ({
		options: {fitness},
		size: square(20),
		joined: 8,
		verdict: {valid: true, crossings, area: 50},
		statistics: {answerFitness},
	});
	const winnerUnder = (fitness) => winnerOf([outcome(fitness, 1, 9), outcome(fitness, 2, 7)]);
	t.is(winnerUnder('./mine.js').verdict.crossings, 7);
	t.is(winnerUnder('crossword').verdict.crossings, 9);
});

test('the default polish grows with the words that are wanted, and a given one does not', (t) => {
	const polishOf = (count, options) =>
		new Search({pool: sixty.slice(0, count), options: {seed: 1, ...options}}).run.settings.polish;
	t.deepEqual(
		[5, 20, 21, 30, 60].map((count) => polishOf(count)),
		[150, 150, 250, 1150, 1500],
	);
	t.is(polishOf(60, {pick: 12}), 150);
	t.is(polishOf(5, {partial: true}), 1500);
	t.is(polishOf(60, {polish: 7}), 7);
});

test('with no flags, the words of a newspaper’s grid get all of its 64 crossings', (t) => {
	const pool = wordsIn(sample('lattice.txt'));
	const crossings = [1, 2, 3, 4].map(
		(seed) => new Search({pool, options: {seed}}).finish().run.answer.verdict.crossings,
	);
	t.true(crossings.filter((count) => count === 64).length >= 3);
});

test('under auto, the outcome, the trace and the API count the same generations and children', (t) => {
	const options = {size: 'auto', seed: 1, generations: 40};
	const {generations, children, statistics} = solved(exampleWords, options);
	const streamed = [...evolve(exampleWords, options)];
	t.true(new Set(streamed.map(({size}) => size.rows)).size > 2);
	t.is(streamed.find(({best}) => best.valid).number, statistics.generationsToValid);
	t.like(statistics.trace.at(-1), {generation: generations, children, kept: statistics.answerFitness});
	t.deepEqual(
		statistics.trace.slice(0, -1).map(({generation, best}) => [generation, best]),
		streamed.slice(0, -1).map(({number, population}) => [number, population[0].fitness]),
	);
});

test('a run of a comparison ends at its first valid crossword under auto too, unless it is to polish', (t) => {
	const lapWith = (polish) => new Search(lapTask({pool: exampleWords, options: {seed: 1, size: 'auto'}}, 2000, polish));
	const {generations, ending, verdict, statistics} = outcomeOf(lapWith().finish());
	t.deepEqual([generations, ending, verdict.valid], [statistics.generationsToValid, 'finished', true]);
	t.true(lapWith(0).finish().generations > generations);
});

test('a layout is no dead end if one move would mend a violation that costs nothing', (t) => {
	// "sat" and "tea" lie side by side, and "tea" could cross the last letter of "stone".
	const start = [
		{word: 'stone', row: 5, column: 5, direction: 0},
		{word: 'sat', row: 5, column: 5, direction: 1},
		{word: 'tea', row: 5, column: 6, direction: 1},
	];
	const options = {preset: 'student', weights: {touching: 0}, start, generations: 0};
	const {verdict, statistics, isDeadEnd} = solved(['stone', 'sat', 'tea'], options);
	t.deepEqual([verdict.valid, statistics.answerFitness, isDeadEnd], [false, 0, false]);
});

test('a search that may give up does so only late, on a full grid, and far from whole', (t) => {
	const endingOf = (pool, seconds, {mayGiveUp = true, children = 20_000, ...options} = {}) => {
		const tried = new Search({pool, mayGiveUp, options: {seed: 1, ...options}});
		tried.finish(() => tried.generations >= 30);
		tried.seconds = seconds;
		tried.run.children = children;
		return tried.ending;
	};

	const size = square(18);
	t.is(endingOf(sixty, 2, {size}), 'gave up');
	t.is(endingOf(sixty, 1, {size}), undefined);
	t.is(endingOf(sixty, 9, {size, children: 5000}), undefined, 'a slow machine has not had its try yet');
	t.is(endingOf(sixty, 2, {size, mayGiveUp: false}), undefined);
	t.is(endingOf(sixty, 2, {size, partial: true}), undefined);
	t.is(endingOf(sixty, 2, {size: square(30), preset: 'textbook'}), undefined);

	const nearly = new Search({pool: sixty, mayGiveUp: true, options: {seed: 1, size: square(21)}});
	nearly.finish(() => nearly.run.fullest.strays <= 3);
	nearly.seconds = 9;
	nearly.run.children = 20_000;
	t.is(nearly.ending, undefined);
});

test('of two words that fit equally well, --partial keeps the one with a clue, unless the other is required', (t) => {
	// The last two both want the only letter that they share with the others.
	const pool = ['stone', 'exq', 'sjjj', 'sww'];
	const keptOf = (seed, clued, required) => {
		const task = {pool, clued: new Set(clued), required, options: {seed, partial: true, polish: 5}};
		const {layout, places, verdict} = outcomeOf(new Search(task).finish());
		t.true(verdict.valid && check(layout).valid);
		t.deepEqual(
			layout.map(({word}) => word),
			places.map((place) => task.pool[place]),
		);
		return layout.map(({word}) => word).join(' ');
	};

	for (const seed of [1, 2, 3]) {
		t.is(keptOf(seed, [0, 1, 2]), 'stone exq sjjj');
		t.is(keptOf(seed, [0, 1, 3]), 'stone exq sww');
		t.is(keptOf(seed, [0, 1, 3], ['sjjj']), 'stone exq sjjj');
	}
});
