import test from 'ava';
import {makeProbes} from '../../source/probes/index.js';
import {layoutOf} from '../../source/probes/line.js';
import {mistakesIn} from '../../source/probes/mistakes.js';
import {formatFindings} from '../../source/probes/screen.js';
import {byGrid, byPairs, byText, wrongOnes} from './stop-tests.js';

const probes = makeProbes();
const wrongBy = (isFinished) => new Set(probes.filter(({layout, verdict}) => isFinished(layout) !== verdict.valid));

test('the layouts are a few thousand, the same each time, and such as the course could ask for', (t) => {
	t.true(probes.length > 2000 && probes.length < 6000);
	t.deepEqual(
		makeProbes().map(({line}) => line),
		probes.map(({line}) => line),
	);
	const isUnfair = ({line, layout, verdict}) =>
		!/^(?:[a-z]{2,20} \d+ \d+ [01] ){2,20}$/.test(`${line} `) ||
		new Set(layout.map(({word}) => word)).size < layout.length ||
		verdict.violations.some(({kind}) => kind === 'outside');
	t.deepEqual(
		probes.filter((probe) => isUnfair(probe)),
		[],
	);
});

test('a right stop test agrees on every layout, however it is built', (t) => {
	for (const build of [byGrid, byPairs, byText]) {
		t.deepEqual([...wrongBy(build())], []);
	}
});

test('every wrong stop test is caught', (t) => {
	const escapes = ([isFinished]) => probes.every(({layout, verdict}) => isFinished(layout) === verdict.valid);
	t.deepEqual(
		Object.keys(wrongOnes).filter((name) => escapes(wrongOnes[name])),
		[],
	);
});

for (const [name, [isFinished, topic]] of Object.entries(wrongOnes).filter(([, [, topic]]) => topic)) {
	test(`the mistake "${name}" is named, with a line that shows it`, (t) => {
		const [{topic: told, example}] = mistakesIn(probes, wrongBy(isFinished));
		t.regex(told.name, topic);
		t.not(isFinished(layoutOf(example.line)), example.verdict.valid);
	});
}

test('one mistake is told as one kind, with what it depends on', (t) => {
	const told = (name) => mistakesIn(probes, wrongBy(wrongOnes[name][0]));
	t.like(told('no exception down'), {length: 1, 0: {condition: 'direction', example: {layout: {length: 3}}}});
	t.like(told('no word spelt in another'), {length: 1, 0: {condition: 'order'}});
});

test('a name that fits only loosely is called a guess', (t) => {
	const screenFor = (name) => formatFindings(probes, wrongBy(wrongOnes[name][0]));
	t.regex(screenFor('one long array'), /guess/);
	t.notRegex(screenFor('no exception'), /guess/);
});

test('the findings fit one screen, with what is accepted first', (t) => {
	const manyMistakes = (layout) => wrongOnes['no exception'][0](layout) || wrongOnes['only across'][0](layout.slice(1));
	for (const isFinished of [() => true, () => false, (layout) => layout.length % 2 === 0, manyMistakes]) {
		const screen = formatFindings(probes, wrongBy(isFinished));
		const rows = screen
			.trimEnd()
			.split('\n')
			.reduce((sum, {length}) => sum + (Math.ceil(length / 80) || 1), 0);
		t.true(rows <= 21, `${screen}`);
		t.notRegex(screen, /Refuses.*Accepts/s);
	}
});
