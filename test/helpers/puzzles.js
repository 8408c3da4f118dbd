// Lists with their answers, and exports of them. They are made in this process, which is far quicker than the command.
import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import {parseWordList} from '../../source/lists/index.js';
import {exported} from '../../source/sheets/index.js';
import {root} from './cli.js';

const read = (file) => fs.readFileSync(path.join(root, file), 'utf8');

// C A F E
// O · O ·
// W · X ·    1 Across, then 1 Down and 2 Down
export const small = {list: 'café: Sells coffee\ncow: Gives milk\nfox: Red and sly\n', answer: '0 0 0\n0 0 1\n0 2 1\n'};

/** A fill-in that needs one starter letter. */
export const twoWays = {...small, list: 'cocoa\ncart\ncast\n'};

export const animals = {list: read('test/released/animals.txt'), answer: read('test/released/animals-answer.txt')};
export const exampleFillIn = {list: read('samples/example.txt'), answer: read('samples/example-answer.txt')};

export const fortyWords = read('test/bench/lists/crowded/input1.txt').trim().split('\n');

/** The size is `26` or `16x30`. `clueOf` gets each word and its place in the list. */
export const forty = (size, clueOf) => ({
	list: fortyWords.map((word, place) => (clueOf ? `${word}: ${clueOf(word, place)}\n` : `${word}\n`)).join(''),
	answer: read(`test/sheets/answers/forty-${size}.txt`),
});

function layoutOf(answer, entries) {
	const lines = answer.trim().split('\n');
	return lines.map((line, place) => {
		const [row, column, direction] = line.split(' ').map(Number);
		return {word: entries[place].word, row, column, direction};
	});
}

/** The options are for reading the list too. A class set has the same layout in every version. */
export function exportWith(exporter, {list, answer}, options = {}) {
	const wordList = parseWordList(Buffer.from(list), options);
	const layout = layoutOf(answer, wordList.entries);
	const size = {rows: 30, columns: 30};
	const crossword = {layout, places: [...layout.keys()], size, verdict: {violations: []}};
	const answers = Array.from({length: options.copies ?? 1}, () => crossword);
	return exported(exporter, answers, wordList, options);
}

const playAssets = () => ({script: read('dist/play/main.js'), style: read('dist/play/style.css')});

export const exportOf = (format, puzzle, options) =>
	exportWith({format, assets: format === 'play' ? playAssets() : undefined}, puzzle, options);
