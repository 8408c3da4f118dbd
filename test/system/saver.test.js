import fs from 'node:fs';
import process from 'node:process';
import test from 'ava';
import {check} from '../../source/crossword/check.js';
import {courseSize} from '../../source/crossword/size.js';
import {Saver} from '../../source/system/saver.js';
import {Inputs} from '../../source/system/write.js';
import {root, scratch} from '../helpers/cli.js';
import {lay} from '../helpers/layouts.js';

function shownWith(second) {
	const layout = lay('cat 1 0 0', `${second} 0 1 1`);
	const items = layout.map(({word}) => ({word, spelling: word}));
	return {
		list: {items, source: {name: 'pets.txt'}, isEdited: true},
		entries: {entries: items},
		answer: {layout, places: [0, 1], size: courseSize, verdict: check(layout, courseSize)},
		options: {},
	};
}

test('a list that a later save has replaced is saved again, when an undo brings it back', (t) => {
	process.chdir(scratch(t).folder);
	t.teardown(() => process.chdir(root));
	const saver = new Saver(new Inputs([]), {output: 'a.txt'});
	const [older, newer] = [shownWith('hat'), shownWith('bat')];
	saver.save(older);
	saver.save(newer);

	const keptOf = ({list}) => fs.readFileSync(saver.keep(list, {}), 'utf8');
	t.deepEqual([keptOf(newer), keptOf(older)], ['cat\nbat\n', 'cat\nhat\n']);
	t.is(saver.keep(newer.list, {}), 'a-words.txt');
});
