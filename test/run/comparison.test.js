import test from 'ava';
import {Random} from '../../source/evolution/random.js';
import {differenceBetween, lapOf, standingOf} from '../../source/run/comparison.js';
import {outcomeOf} from '../../source/run/outcome.js';
import {Search} from '../../source/run/search.js';
import {lapTask} from '../../source/run/task.js';
import {exampleWords} from '../helpers/layouts.js';

const budget = 1000;
const attempt = (children, budget) => ({valid: children < budget, children: Math.min(children, budget), budget});
const lap = (children) => ({...attempt(children, budget), crossings: 9, seconds: 1});
const laps = (...counts) => counts.map((children) => lap(children));
const searched = (options, budget) =>
	outcomeOf(new Search(lapTask({pool: exampleWords, options}, budget)).finish(), {advised: false});

test('failed runs rank last, and are never dropped', (t) => {
	t.like(standingOf(laps(10, 20, 30, 40, Infinity)), {runs: 5, valid: 4, quartiles: [20, 30, 40]});
	t.like(standingOf(laps(10, 20, Infinity, Infinity, Infinity)), {valid: 2, quartiles: [20, undefined, undefined]});
});

test('the children of failed runs are paid for by the valid ones', (t) => {
	t.is(standingOf(laps(10, 20, Infinity, Infinity)).childrenPerValid, (10 + 20 + 2 * budget) / 2);
	t.is(standingOf(laps(Infinity, Infinity)).childrenPerValid, Infinity);
	const quickOrFailed = laps(...Array.from({length: 30}, (_, run) => (run % 2 ? 10 : Infinity)));
	const steady = quickOrFailed.map(() => lap(200));
	t.like(differenceBetween(steady, quickOrFailed), {verdict: 'worse', ratio: 1010 / 200, valid: 15, firstValid: 30});
});

test('a run that a proof stops at once counts as its whole budget', (t) => {
	const task = lapTask({pool: ['cat', 'dog'], options: {seed: 1}}, 500);
	t.like(lapOf(outcomeOf(new Search(task).finish(), {advised: false})), {valid: false, children: 500});
});

test('children count the scatter but not the elite, and no population overspends', (t) => {
	t.like(searched({seed: 1, preset: 'textbook'}, 500), {
		children: 100 + 4 * 99,
		generations: 4,
		ending: 'out of budget',
	});
	t.like(lapOf(searched({seed: 1, preset: 'textbook'}, 500)), {valid: false, children: 496});
});

test('children are counted up to the first valid one, and not to the end of its generation', (t) => {
	for (const [population, elite] of [
		[16, 0],
		[300, 30],
	]) {
		const search = new Search(lapTask({pool: exampleWords, options: {seed: 1, population, elite}}, 10_000)).finish();
		const {number, newcomers} = search.run.generation;
		const before = population + (number - 1) * (population - elite);
		const {children} = lapOf(outcomeOf(search));
		t.is(children, before + 1 + newcomers.findIndex(({isAnswer}) => isAnswer));
		t.true(children < search.children);
	}
});

test('a true effect is found, within its interval', (t) => {
	const random = new Random(1);
	const sample = (scale) => Array.from({length: 30}, () => lap(scale * (1 + random.fraction())));
	const {verdict, low, high} = differenceBetween(sample(400), sample(200));
	t.is(verdict, 'better');
	t.true(low < 0.5 && high > 0.5 && high - low < 0.5);
});

test('quick runs with no failure among them settle the typical run, but not the average', (t) => {
	const runsOf = (least) => Array.from({length: 15}, (_, run) => attempt(least + run, 100_000));
	const {verdict, high, typical} = differenceBetween(runsOf(3500), runsOf(350));
	t.is(verdict, 'unclear');
	// One failure in 15 would already double the cost.
	t.true(high > 2);
	t.is(typical.verdict, 'better');
});

test('the typical run has the sign test’s interval, in which a failure may stand for any larger number', (t) => {
	const typicalOf = (...counts) => differenceBetween(laps(...counts.map(() => 100)), laps(...counts)).typical;
	// The tables of the sign test give the 10th and the 21st of 30, and the 469th and the 532nd of 1,000.
	const thirty = Array.from({length: 30}, (_, run) => run + 1);
	t.like(typicalOf(...thirty), {verdict: 'better', low: 0.1, high: 0.21});
	const many = Array.from({length: 1000}, (_, run) => run + 1);
	t.like(typicalOf(...many), {verdict: 'worse', low: 4.69, high: 5.32});

	t.deepEqual(typicalOf(10, 20, 30, 40, 50, 60, Infinity), {verdict: 'unclear', ratio: 0.4, low: 0.1, high: Infinity});
	t.deepEqual(typicalOf(10, 20, 30, 40, 50), {verdict: 'unclear', ratio: 0.3, low: 0, high: Infinity});
	const failures = laps(...thirty.map(() => Infinity));
	t.deepEqual(differenceBetween(failures, failures).typical, {verdict: 'unclear', ratio: 1, low: 0, high: Infinity});
});

test('five runs can settle nothing, and the same runs differ in nothing', (t) => {
	const winsIn = (length) =>
		differenceBetween(
			Array.from({length}, () => lap(9)),
			Array.from({length}, () => lap(Infinity)),
		);
	t.like(winsIn(5), {verdict: 'unclear', typical: {verdict: 'unclear'}});
	t.like(winsIn(6), {verdict: 'worse', typical: {verdict: 'worse'}});
	const some = laps(5, 50, 500, 5, 50, 500);
	t.like(differenceBetween(some, some), {verdict: 'unclear', ratio: 1});
});

const claimsSomething = ({verdict, typical}) => verdict !== 'unclear' || typical.verdict !== 'unclear';

test('equal settings are called different about one time in twenty at most, also among several values', (t) => {
	// Real runs, a good part of which fail, dealt out at random.
	const pool = Array.from({length: 200}, (_, seed) => lapOf(searched({seed, mutation: 'move'}, 200)));
	t.true(pool.some(({valid}) => valid) && pool.some(({valid}) => !valid));
	const random = new Random(1);
	const deal = () => Array.from({length: 20}, () => random.pick(pool));
	for (const [others, trials] of [
		[1, 200],
		[3, 40],
	]) {
		const alarms = Array.from({length: trials}, deal).filter((first) =>
			Array.from({length: others}, deal).some((other) => claimsSomething(differenceBetween(first, other, others))),
		);
		const twoStandardErrors = 2 * Math.sqrt(trials * 0.05 * 0.95);
		t.true(alarms.length <= 0.05 * trials + twoStandardErrors, `${alarms.length} of ${trials}`);
	}
});

// Simulated settings. Each has a way to draw a run, and its true children per valid crossword.

/** Every child has the same chance to be valid, so a budget does not change the truth. */
const memoryless = (mean, limit) => ({
	truth: mean,
	draw: (random) => attempt(-mean * Math.log(1 - random.fraction()), limit),
});

/** A run is either quick or stuck for good. */
const sticking = (failing, mean, limit) => ({
	truth: mean + (limit * failing) / (1 - failing),
	draw: (random) => attempt(random.chance(failing) ? Infinity : mean * (0.5 + random.fraction()), limit),
});

const failingAt = (share) => memoryless(-budget / Math.log(share), budget);

function simulate(first, other, trials, runs = 30) {
	const random = new Random(1);
	const runsOf = ({draw}) => Array.from({length: runs}, () => draw(random));
	return Array.from({length: trials}, () => differenceBetween(runsOf(first), runsOf(other)));
}

for (const failing of [0, 0.03, 0.1, 0.5, 0.9]) {
	test(`the interval holds the true ratio in 93% of trials or more, when ${100 * failing}% of the runs fail`, (t) => {
		// Usually ten times quicker, and worse on average as soon as it fails at all.
		const [steady, risky] = [sticking(0, 3000, 100_000), sticking(failing, 300, 100_000)];
		const truth = risky.truth / steady.truth;
		for (const runs of [6, 15, 30]) {
			const holding = simulate(steady, risky, 100, runs).filter(({low, high}) => low <= truth && truth <= high);
			t.true(holding.length >= 93, `${holding.length} of 100, at ${runs} runs`);
		}
	});
}

test('where many runs fail, the interval is still narrow enough to say something', (t) => {
	const [first, other] = [failingAt(0.3), failingAt(0.7)];
	const truth = other.truth / first.truth;
	const isNear = ({low, high}) => truth / 20 < low && low <= truth && truth <= high && high < truth * 20;
	const near = simulate(first, other, 60).filter((interval) => isNear(interval));
	t.true(near.length >= 56, `${near.length} of 60`);
});

test('equals are called different one time in twenty at most, when a rare failure costs as much as 1,000 runs', (t) => {
	const setting = sticking(0.03, 100, 100_000);
	const alarms = simulate(setting, setting, 160).filter((difference) => claimsSomething(difference));
	t.true(alarms.length <= 8, `${alarms.length} of 160`);
});

test('crossings are a mean over the valid runs, and time is a mean over all', (t) => {
	const failed = {valid: false, children: budget, seconds: 4};
	t.like(standingOf([lap(10), {...lap(20), crossings: 12}, failed]), {crossings: 10.5, seconds: 2});
});

test('with more values to compare, each interval is wider', (t) => {
	const random = new Random(1);
	const sample = (scale) => Array.from({length: 30}, () => lap(scale * (1 + random.fraction())));
	const [first, other] = [sample(200), sample(100)];
	const [alone, amongFive] = [1, 5].map((comparisons) => differenceBetween(first, other, comparisons));
	t.true(amongFive.high - amongFive.low > 1.15 * (alone.high - alone.low));
});
