import test from 'ava';
import {readOptions} from '../../source/options/read.js';
import {idleNotices} from '../../source/options/relations.js';
import {settings} from '../../source/options/settings.js';
import {readVariation} from '../../source/options/vary.js';

test('a flag’s text and the API’s value give the same option', (t) => {
	const texts = {size: '15x10', seed: '7', crossoverRate: '.5', restarts: 'no', require: 'a,b', sheet: '2'};
	const values = {
		size: {columns: 15, rows: 10},
		seed: 7,
		crossoverRate: 0.5,
		restarts: false,
		require: ['a', 'b'],
		sheet: 2,
	};
	t.deepEqual(readOptions('solve', texts), {...values, sheet: '2'});
	t.deepEqual(readOptions('solve', values), readOptions('solve', texts));
});

test('a value outside its type or range is refused', (t) => {
	for (const given of [{seed: 1.5}, {seed: Infinity}, {size: 31}, {size: {columns: 9}}, {partial: 1}, {size: null}]) {
		t.throws(() => readOptions('solve', given), {message: new RegExp(`^--${Object.keys(given)[0]} takes `)});
	}
});

test('a preset’s own value can conflict with a chosen one', (t) => {
	t.throws(() => readOptions('solve', {preset: 'textbook', population: 2, elite: 2}), {message: /leaves no room/});
	t.throws(() => readVariation({vary: 'population=16,4', elite: 4}), {message: /--elite 4 leaves no room/});
});

test('every step of a row of the settings is a value that its option takes', (t) => {
	for (const {row, set, textIn} of settings.filter(({row}) => row)) {
		for (const step of row.steps.filter((step) => step !== textIn({}))) {
			t.is(textIn(set({}, step)), step);
			t.regex(row.meaning(step), /^[A-Z].*\.$/);
		}
	}
});

test('an option with no effect gets a line, and one with an effect none', (t) => {
	t.deepEqual(idleNotices({crossover: 'uniform', crossoverRate: 0, mutation: 'move'}), [
		'--crossover has no effect: the crossover rate is 0',
	]);
	t.deepEqual(idleNotices({crossoverRate: 0, require: ['cat'], pick: 3}), []);
});
