import test from 'ava';
import {Random} from '../../source/evolution/random.js';
import {describeDifference} from '../../source/reports/comparison/sentence.js';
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
	const quickOrFailed = laps(...Array.from({length: 30}, (_, run) => (run % 2 ? 90 : Infinity)));
	const difference = differenceBetween(
		quickOrFailed.map(() => lap(100)),
		quickOrFailed,
	);
	t.regex(describeDifference(difference), /^needs at least 3.0 times as many/);
});

test('children count the scatter but not the elite, and no population overspends', (t) => {
	t.like(searched({seed: 1, preset: 'textbook'}, 500), {
		children: 100 + 4 * 99,
		generations: 4,
		ending: 'out of budget',
	});
	t.like(lapOf(searched({seed: 1, preset: 'textbook'}, 500)), {valid: false, children: 500});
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
	t.like(differenceBetween(laps(5, 50, 500), laps(5, 50, 500)), {verdict: 'unclear', ratio: 1, low: 1, high: 1});
});

test('equal settings are called different about one time in twenty at most, also among several values', (t) => {
	// Real runs, a good part of which fail, dealt out at random.
	const pool = Array.from({length: 200}, (_, seed) => lapOf(searched({seed, mutation: 'move'}, 200)));
	t.true(pool.some(({valid}) => valid) && pool.some(({valid}) => !valid));
	const random = new Random(1);
	const deal = () => Array.from({length: 20}, () => random.pick(pool));
	for (const [others, trials] of [
		[1, 400],
		[3, 100],
	]) {
		const alarms = Array.from({length: trials}, deal).filter((first) =>
			Array.from({length: others}, deal).some((other) => differenceBetween(first, other, others).verdict !== 'unclear'),
		);
		const twoStandardErrors = 2 * Math.sqrt(trials * 0.05 * 0.95);
		t.true(alarms.length <= 0.05 * trials + twoStandardErrors, `${alarms.length} of ${trials}`);
	}
});

for (const [difference, sentence] of [
	[{verdict: 'better', ratio: 0.73, low: 0.67, high: 0.8}, 'needs 27% fewer children (20 to 33%)'],
	[{verdict: 'better', ratio: 0.002, low: 0.0001, high: 0.02}, 'needs 99.80% fewer children (98 to 99.99%)'],
	[{verdict: 'worse', ratio: 1.3, low: 1.004, high: 2.1}, 'needs 30% more children (0.40 to 110%)'],
	[{verdict: 'worse', ratio: 4.21, low: 1.9, high: 12.4}, 'needs 4.2 times as many children (1.9 to 12)'],
	[{verdict: 'unclear', ratio: 0.9, low: 0.7, high: 1.1}, 'no clear difference'],
]) {
	test(`says "${sentence}"`, (t) => {
		t.is(describeDifference(difference), sentence);
	});
}
