import test from 'ava';
import {Random} from '../../source/evolution/random.js';
import {differenceBetween, lapOf, standingOf} from '../../source/run/comparison.js';
import {outcomeOf} from '../../source/run/outcome.js';
import {Search} from '../../source/run/search.js';
import {lapTask} from '../../source/run/task.js';
import {exampleWords} from '../helpers/layouts.js';

const budget = 1000;
const lap = (children) => ({valid: children < budget, children: Math.min(children, budget), crossings: 9, seconds: 1});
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
	const outcome = searched({seed: 1}, 10_000);
	t.like(lapOf(outcome), {valid: true, children: 16 * (outcome.generations + 1)});
});

test('a true effect is found, within its interval', (t) => {
	const random = new Random(1);
	const sample = (scale) => Array.from({length: 30}, () => lap(scale * (1 + random.fraction())));
	const {verdict, low, high} = differenceBetween(sample(200), sample(140));
	t.is(verdict, 'better');
	t.true(low < 0.7 && high > 0.7 && high - low < 0.2);
});

test('five runs can settle nothing, and the same runs differ in nothing', (t) => {
	t.is(differenceBetween(laps(9, 9, 9, 9, 9), laps(900, 900, 900, 900, 900)).verdict, 'unclear');
	t.is(differenceBetween(laps(9, 9, 9, 9, 9, 9), laps(900, 900, 900, 900, 900, 900)).verdict, 'worse');
	const some = laps(5, 50, 500, 5, 50, 500);
	t.like(differenceBetween(some, some), {verdict: 'unclear', ratio: 1});
});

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
			Array.from({length: others}, deal).some((other) => differenceBetween(first, other, others).verdict !== 'unclear'),
		);
		const twoStandardErrors = 2 * Math.sqrt(trials * 0.05 * 0.95);
		t.true(alarms.length <= 0.05 * trials + twoStandardErrors, `${alarms.length} of ${trials}`);
	}
});

// Simulated settings. Each has a way to draw a run, and its true children per valid crossword.

/** Every child has the same chance to be valid, so a budget does not change the truth. */
const memoryless = (mean, limit) => ({
	truth: mean,
	draw(random) {
		const children = -mean * Math.log(1 - random.fraction());
		return {valid: children < limit, children: Math.min(children, limit)};
	},
});

/** A run is either quick or stuck for good. */
const sticking = (failing, mean, limit) => ({
	truth: mean + (limit * failing) / (1 - failing),
	draw: (random) =>
		random.chance(failing)
			? {valid: false, children: limit}
			: {valid: true, children: mean * (0.5 + random.fraction())},
});

const failingAt = (share) => memoryless(-budget / Math.log(share), budget);

function simulate(first, other, trials) {
	const random = new Random(1);
	const runsOf = ({draw}) => Array.from({length: 30}, () => draw(random));
	return Array.from({length: trials}, () => differenceBetween(runsOf(first), runsOf(other)));
}

for (const [name, first, other] of [
	['no runs fail', memoryless(100, Infinity), memoryless(150, Infinity)],
	['50% fail', failingAt(0.3), failingAt(0.5)],
	['50% stick', sticking(0, 200, 10_000), sticking(0.5, 30, 10_000)],
	['90% fail', failingAt(0.8), failingAt(0.9)],
	['90% stick', sticking(0.5, 100, 10_000), sticking(0.9, 30, 10_000)],
]) {
	test(`the interval covers the true ratio in 90% of trials or more, when ${name}`, (t) => {
		const truth = other.truth / first.truth;
		const differences = simulate(first, other, 100);
		const covering = differences.filter(({low, high}) => low <= truth && truth <= high);
		t.true(covering.length >= 90, `${covering.length} of 100`);
		// An interval from 0 to infinity would cover anything.
		const informative = differences.filter(({low, high}) => low > truth / 20 || high < truth * 20);
		t.true(informative.length >= 90, `${informative.length} of 100`);
	});
}

for (const [name, setting] of [
	['no runs fail', memoryless(100, Infinity)],
	['a rare failure costs as much as 1,000 runs', sticking(0.03, 100, 100_000)],
	['50% stick', sticking(0.5, 100, 10_000)],
	['90% fail', failingAt(0.9)],
]) {
	test(`equals are called different one time in twenty at most, when ${name}`, (t) => {
		const alarms = simulate(setting, setting, 160).filter(({verdict}) => verdict !== 'unclear');
		t.true(alarms.length <= 8, `${alarms.length} of 160`);
	});
}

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
