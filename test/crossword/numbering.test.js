import test from 'ava';
import {clueNumbers} from '../../source/crossword/numbering.js';
import {example, lay} from '../helpers/layouts.js';

test('clues are numbered in reading order', (t) => {
	t.deepEqual(clueNumbers(example), [6, 4, 2, 5, 3, 1, 9, 7, 8, 10]);
});

test('an across and a down that start together share a number', (t) => {
	t.deepEqual(clueNumbers(lay('toe 0 2 1', 'cat 0 0 0', 'cow 0 0 1')), [2, 1, 1]);
});
