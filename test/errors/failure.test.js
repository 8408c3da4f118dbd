import test from 'ava';
import {Failure, naming} from '../../source/errors/failure.js';
import {InputError} from '../../source/errors/input-error.js';

const refusing = (faults) => () =>
	naming('words.txt', () => {
		throw new InputError(faults);
	});

test('each fault of a file gets its name, and its line if it has one', (t) => {
	const failure = t.throws(refusing([{line: 3, message: 'bad'}, {message: 'worse'}]), {instanceOf: Failure});
	t.deepEqual(failure.lines, ['words.txt, line 3: bad', 'words.txt: worse']);
	t.is(failure.exitCode, 2);
});

test('of very many faults the last is kept, since it may name the way out', (t) => {
	const faults = Array.from({length: 300}, (_, place) => ({message: `fault ${place}`}));
	const {lines} = t.throws(refusing(faults));
	t.deepEqual(lines.slice(-2), ['words.txt: 99 more faults are not shown', 'words.txt: fault 299']);
});
