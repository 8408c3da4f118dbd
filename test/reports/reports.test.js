import test from 'ava';
import {comparisonPlots} from '../../source/reports/comparison/page.js';
import {entrantFields, entrantsOf, formatComparison} from '../../source/reports/comparison/results.js';
import {describeDifference} from '../../source/reports/comparison/sentence.js';
import {formatGenerations} from '../../source/reports/generations.js';
import {drawLinePlot} from '../../source/reports/line-plot.js';
import {formatReportPage} from '../../source/reports/report/page.js';
import {plotsOf} from '../../source/reports/report/plots.js';
import {averageTrace, groupByWords, recordOf} from '../../source/reports/report/summary.js';
import {caveatsOn, formatRuns, groupColumns} from '../../source/reports/report/tables.js';
import {outcomeOf} from '../../source/run/outcome.js';
import {Search} from '../../source/run/search.js';
import {exampleWords} from '../helpers/layouts.js';

const per = 'children per valid crossword';
const better = (ratio, low, high) => ({verdict: 'better', ratio, low, high});
const worse = (ratio, low, high) => ({verdict: 'worse', ratio, low, high});
const unclear = {verdict: 'unclear', ratio: 0.9, low: 0.7, high: 1.1};

for (const [difference, sentence] of [
	[better(0.73, 0.67, 0.8), `needs 27% fewer ${per} (20 to 33%)`],
	[better(0.002, 0.000_01, 0.02), `needs 99.80% fewer ${per} (98.00 to 99.99%)`],
	[better(0.0104, 0.0056, 0.02), `needs 99% fewer ${per} (98 to 99%)`],
	[better(0.008, 0.003, 0.02), `needs 99.2% fewer ${per} (98.0 to 99.7%)`],
	[worse(1.3, 1.004, 2.1), `needs 30.0% more ${per} (0.4 to 110.0%)`],
	[worse(4.21, 1.02, 1240), `needs 4.2 times as many ${per} (1.02 to 1,240)`],
	[unclear, `no clear difference in ${per}`],
	[
		{...worse(9.5, 3.8, 21), valid: 23},
		`solves 23 of 30 runs against 30 of 30, and needs 9.5 times as many ${per} (3.8 to 21)`,
	],
	[
		{...better(0.5, 0.4, 0.6), valid: 29},
		`solves 29 of 30 runs against 30 of 30, but needs 50% fewer ${per} (40 to 60%)`,
	],
	[
		{...unclear, valid: 0, firstValid: 2},
		`solves 0 of 30 runs against 2 of 30, but there is no clear difference in ${per}`,
	],
	[
		{...worse(Infinity, 3.99, Infinity), valid: 0},
		`solves 0 of 30 runs against 30 of 30, and needs at least 3.9 times as many ${per}`,
	],
	[
		{...better(0, 0, 0.051), firstValid: 0},
		`solves 30 of 30 runs against 0 of 30, and needs at least 94% fewer ${per}`,
	],
	[{...unclear, valid: 0, firstValid: 0}, 'neither found a valid crossword, so there is nothing to compare'],
	[
		{...unclear, typical: better(0.77, 0.7, 0.8)},
		'the typical run needs 23% fewer children (20 to 30%), but rare failures could change the average',
	],
	[
		{...unclear, typical: worse(3, 2.5, Infinity), valid: 20},
		'solves 20 of 30 runs against 30 of 30; the typical run needs at least 2.5 times as many children, but failures leave the average unclear',
	],
	[{...worse(4, 3, 5), typical: better(0.5, 0.4, 0.6)}, `needs 4.0 times as many ${per} (3.0 to 5.0)`],
	[{...unclear, hasEnoughRuns: false}, 'too few runs to tell'],
	[
		{...unclear, runs: 1, valid: 1, firstValid: 0, hasEnoughRuns: false},
		'solves 1 of 1 run against 0 of 1, but there are too few runs to tell',
	],
]) {
	test(`says "${sentence}"`, (t) => {
		const usual = {runs: 30, valid: 30, firstValid: 30, hasEnoughRuns: true, typical: unclear};
		t.is(describeDifference({...usual, ...difference}), sentence);
	});
}

const budget = 1000;

/** Ten runs for each value, of which so many are valid after 100 children. */
function comparisonOf(...validCounts) {
	const lapsWith = (count) =>
		Array.from({length: 10}, (_, run) => ({
			valid: run < count,
			children: run < count ? 100 : budget,
			budget,
			crossings: 9,
			seconds: 0,
			seed: run,
			trace: [{children: 16, best: 1}],
		}));
	const laps = validCounts.map((count) => lapsWith(count));
	return {flag: 'elite', budget, lists: 2, entrants: entrantsOf(validCounts.map(String), laps)};
}

test('the table, the JSON and the plot count failed runs alike', (t) => {
	const comparison = comparisonOf(10, 2, 0);
	const text = formatComparison(comparison);
	t.regex(text, /^10 +10\/10 +100 .*\n2 +2\/10 +4,100 .*\n0 +0\/10 +none valid /m);
	t.regex(text, /elite 2 against 10: .* needs 41 times as many.*all 2 lists are added up/s);
	t.like(
		comparison.entrants.map((entrant) => entrantFields(comparison, entrant)),
		[{childrenPerValid: 100}, {childrenPerValid: 4100, ratio: 41}, {childrenPerValid: null, ratio: null}],
	);
	t.deepEqual(entrantFields(comparison, comparison.entrants[2]).typical, {
		verdict: 'worse',
		ratio: null,
		interval: [10, null],
	});
	const {series} = new Map(comparisonPlots(comparison)).get('solved');
	t.deepEqual(
		series.map(({points}) => points.at(-1)),
		[100, 20, 0].map((share) => [budget, share]),
	);
});

test('no figure is NaN or infinite, whichever side has no valid run', (t) => {
	for (const comparison of [comparisonOf(0, 10), comparisonOf(10, 0), comparisonOf(0, 0), comparisonOf(1, 0)]) {
		t.notRegex(formatComparison(comparison), /NaN|Infinity|undefined/);
		const fields = entrantFields(comparison, comparison.entrants[1]);
		const written = JSON.stringify(fields);
		t.deepEqual(JSON.parse(written), fields);
	}
});

const recordFor = (file, pool, options) =>
	recordOf(file, outcomeOf(new Search({pool, options: {seed: 1, ...options}}).finish(), {advised: false}));

test('a report gives no answer for an unsolved list, and says why runs ended', (t) => {
	const solved = recordFor('solved', exampleWords, {generations: 20});
	const unsolved = recordFor('unsolved', exampleWords, {generations: 1, mutation: 'blind'});
	const late = recordFor('late', exampleWords, {timeLimit: 0});
	const records = [solved, unsolved, late, recordFor('hopeless', ['cat', 'dog']), {file: 'bad', error: 'it is empty'}];
	const groups = groupByWords(records.slice(0, -1));
	t.like(groups, [{answerFitness: undefined}, {solved: 1, runs: 3, answerFitness: solved.answerFitness}]);
	t.regex(
		formatReportPage({source: 'lists', options: {seed: 1}, records, groups}, ''),
		/unsolved: no valid crossword found in 1 generation .*late: no valid crossword found in \S+ s .*hopeless: impossible: .*bad: could not be read/s,
	);
	t.regex(
		caveatsOn(records).join(' '),
		/1 list that could not.*3 unsolved lists.*1 impossible list.*stopped 1 solved run.*time limit stopped 1 run/,
	);
	t.deepEqual(caveatsOn([recordFor('finished', exampleWords, {polish: 0})]), []);
});

test('a report plots the highest fitness apart from that of the layout kept', (t) => {
	const record = recordFor('list', exampleWords, {generations: 40});
	const {series} = new Map(plotsOf(groupByWords([record]), [record])).get('fitness-by-generation');
	const [highest, , kept] = series.map(({points}) => points.at(-1)[1]);
	t.deepEqual([highest, kept], [record.trace.at(-1).best, record.answerFitness]);
	t.not(highest, kept);
});

test('the JSON names each quartile rightly', (t) => {
	const laps = [50, 10, 40, 20, 30].map((children) => ({valid: true, children, crossings: 9, seconds: 0}));
	const {children} = entrantFields({flag: 'elite', budget}, entrantsOf(['1'], [laps])[0]);
	t.deepEqual(children, {lowerQuartile: 20, median: 30, upperQuartile: 40});
});

const traceOf = (values) => values.map((best, generation) => ({generation, best, mean: best - 1, kept: best}));

test('a run that has ended keeps its final fitness in the average, and one that failed has no time to valid', (t) => {
	const final = {finalBestFitness: 10, finalMeanFitness: 9, answerFitness: 10};
	const toValid = {generationsToValid: 8, millisecondsToValid: 3};
	const runs = [
		{words: 5, solved: true, ...toValid, crossings: 4, ...final, trace: traceOf([2, 0])},
		{words: 5, solved: false, trace: traceOf([0, 2, 4])},
	];
	t.deepEqual(averageTrace(runs), traceOf([1, 1, 7]));
	t.like(groupByWords(runs), [{runs: 2, solved: 1, generationsToValid: 8, millisecondsToValid: 3, crossings: 4}]);
});

test('a huge generations.csv is thinned, and each run keeps its first and last generation', (t) => {
	const generationsIn = (runCount) => {
		const trace = traceOf(Array.from({length: 500}, () => 1));
		const runs = Array.from({length: runCount}, (_, seed) => ({seed, trace}));
		const [, ...rows] = formatGenerations(['seed'], runs).trim().split('\r\n');
		return rows.map((row) => Number(row.split(',')[1]));
	};

	t.is(generationsIn(2).length, 1000);
	const thinned = generationsIn(250);
	t.true(thinned.length > 25_000 && thinned.length <= 50_000);
	for (const end of [0, 499]) {
		t.is(thinned.filter((generation) => generation === end).length, 250);
	}
});

test('a run that ends on a restart has the final fitness of the population before it, and the report says so', (t) => {
	const whole = recordFor('list', exampleWords, {generations: 45});
	const restart = whole.trace.find(({restarted}) => restarted).generation;
	const [before, cut] = [restart - 1, restart].map((generations) => recordFor('list', exampleWords, {generations}));
	t.deepEqual(cut.trace, whole.trace.slice(0, restart + 1));
	t.like(cut, {finalBestFitness: before.finalBestFitness, finalMeanFitness: before.finalMeanFitness});
	t.deepEqual([before.finalBeforeRestart, cut.finalBeforeRestart], [false, true]);
	t.is(caveatsOn([cut]).length, caveatsOn([before]).length + 1);

	const finished = recordFor('list', exampleWords, {});
	t.like(finished, {finalBeforeRestart: false, finalMeanFitness: finished.trace.at(-1).mean});
});

test('a fitness of any scale keeps its digits in the table, the CSV file and the plot', (t) => {
	for (const scale of [1e-12, 1e-4, 1, 1e15]) {
		const run = {
			words: 5,
			finalMeanFitness: scale / 30,
			finalBestFitness: scale / 3,
			answerFitness: scale,
			solved: true,
		};
		const wanted = [run.finalMeanFitness, run.finalBestFitness, run.answerFitness];
		const areClose = (texts, share) => texts.every((text, place) => Math.abs(text / wanted[place] - 1) < share);
		const groups = groupByWords([run]);
		const cells = groupColumns(groups).map(({cell}) => cell(groups[0]));
		t.true(areClose(cells.slice(2, 5), 0.05), `${cells}`);
		t.true(areClose(formatRuns([run]).split('\r\n')[1].split(',').slice(8, 11), 1e-6));

		const plot = new Map(plotsOf(groups, [{...run, trace: traceOf([1])}])).get('fitness');
		const [axis] = /"y-axis tick label".*?<\/g>/s.exec(drawLinePlot(plot));
		const ticks = axis.match(/(?<=>)[^<]+(?=<\/text)/g);
		t.true(new Set(ticks).size > 3 && ticks.every(({length}) => length <= 7), `${ticks}`);
	}
});

test('a control character in a value’s name does not reach a plot', (t) => {
	const comparison = {...comparisonOf(10, 2), flag: 'a\u001Bb'};
	t.false(drawLinePlot(comparisonPlots(comparison)[0][1]).includes('\u001B'));
});

test('a plot grows wider where the figures on its axis are long', (t) => {
	const widthWith = (base) => {
		const series = [{name: 'best', points: [0.1, 0.2].map((value, place) => [place, base + value])}];
		return Number(/ width="(\d+)"/.exec(drawLinePlot({title: '', x: {}, y: {}, series}))[1]);
	};

	t.true(widthWith(1e6) > widthWith(0) + 40);
});
