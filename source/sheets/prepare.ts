// From valid crosswords to puzzles: which letters are printed, which cells are marked, and what may not be shown.
import {starterCells} from '../crossword/fill-in.js';
import type {Layout} from '../crossword/layout.js';
import type {Answer} from '../run/answer.js';
import {counted, firstFew, quoted} from '../text/phrases.js';
import type {Alphabet} from '../lists/entries/alphabet.js';
import type {Entries} from '../lists/entries/index.js';
import {ExportError} from './error.js';
import {withHints} from './hints.js';
import {describeIdleFlags} from './idle.js';
import {labelsOf} from './language.js';
import {describeBlanks, describeHints, describeStarters, describeWriteIns} from './notices.js';
import {printsClues, sheetFormats, type ExportFormat, type ExportOptions} from './options.js';
import {isFillIn, puzzleOf, type Puzzle} from './puzzle.js';
import {describeLacks, lacksInGrid, solutionCells, solutionParts} from './solution-word.js';

/** Its title is used unless the options give one. */
export type List = Omit<Entries, 'notices'> & {readonly title?: string};

const mostWordsNamed = 5;

const hasNoClues = ({places}: Answer, {entries}: List): boolean => isFillIn(places.map((place) => entries[place]));

/** Whether a sheet of this crossword would have the free cells for a solution word. */
export function canSpell(answer: Answer, list: List, solutionWord: string): boolean {
	const starters = hasNoClues(answer, list) ? starterCells(answer.layout) : [];
	return lacksInGrid(answer.layout, solutionWord, list.alphabet, starters).length === 0;
}

export function prepared(
	format: ExportFormat,
	answers: readonly Answer[],
	list: List,
	options: ExportOptions,
): {puzzles: Puzzle[]; notices: string[]} {
	const {title = list.title, language, hints = 0, seed = 0} = options;
	const copies = answers.map((answer, copy) => {
		const {layout} = answer;
		const listsWords = sheetFormats.includes(format) && hasNoClues(answer, list);
		const starters = listsWords ? starterCells(layout) : [];
		const name = answers.length > 1 ? `the grid of version ${copy + 1}` : 'the grid';
		// Hints can go anywhere, so they are placed last.
		const solution = solutionIn({name, layout, starters}, list.alphabet, options);
		const given = withHints(layout, starters, {count: hints, seed, spared: solution.flat()});
		const puzzle = puzzleOf(answer, list, title, {language, given, solution});
		const mustHideWords = options.key === 'none' && format !== 'svg' && !listsWords;
		return {starters, given, puzzle: mustHideWords ? withoutWriteIns(puzzle, format, options) : puzzle};
	});

	const puzzles = copies.map(({puzzle}) => puzzle);
	const starters = copies.map(({starters}) => starters.length);
	const given = copies.map(({given}) => given.length);
	const notices = [
		...(printsClues(format, options)
			? [...describeBlanks(puzzles), ...describeWriteIns(puzzles, list.entries.length)]
			: []),
		...(options.key === 'only' ? [] : [...describeStarters(starters, options), ...describeHints(given, options)]),
		...describeIdleFlags(format, puzzles, Math.min(...starters), options),
	];
	return {puzzles, notices};
}

type Grid = {readonly name: string; readonly layout: Layout; readonly starters: readonly string[]};

/** The cells of each word of the solution word. */
function solutionIn({name, layout, starters}: Grid, alphabet: Alphabet, options: ExportOptions): string[][] {
	const {solutionWord, seed = 0} = options;
	if (solutionWord === undefined) {
		return [];
	}

	const parts = solutionParts(solutionWord, alphabet);
	const lacks = lacksInGrid(layout, solutionWord, alphabet, starters);
	if (lacks.length > 0) {
		throw new ExportError(
			`${name} ${describeLacks(lacks, solutionWord)}, so nothing was written`,
			`too few ${lacks.map(({capital}) => capital).join(' ')} for the solution word`,
		);
	}

	const cells = solutionCells(layout, parts.join(''), starters, seed);
	return parts.map(({length}) => cells.splice(0, length));
}

/** "Write in" gives a word away. Only a word bank leaves a word without a clue solvable. */
function withoutWriteIns(puzzle: Puzzle, format: ExportFormat, {wordBank}: ExportOptions): Puzzle {
	const names = puzzle.clues.filter(({clue}) => clue === undefined).map(({spelling}) => quoted(spelling));
	if (names.length > 0 && !wordBank) {
		const wayOut = sheetFormats.includes(format) ? 'add --word-bank' : 'use --format pdf --word-bank';
		throw new ExportError(
			`there is no clue for ${firstFew(names, mostWordsNamed)}, and --key none does not print a word in place of its clue; give every word a clue, or ${wayOut}`,
			`no clue for ${counted(names.length, 'word')}; add clues, or ${wayOut}`,
		);
	}

	const pointer = `→ ${labelsOf(puzzle.language).wordBank}`;
	return {...puzzle, clues: puzzle.clues.map((clue) => ({...clue, clue: clue.clue ?? pointer}))};
}
