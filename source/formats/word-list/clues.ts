// Cells to items, where a row is one answer and its clue.
import {quoted, tidy} from '../text.js';
import {isRectangular, widthOf} from './columns.js';
import {capped, type Item} from './entries.js';
import {most, wordCount} from './lines.js';
import type {Columns, Note, Row, Table} from './reading.js';
import {ambiguity, spellingOf, type Items} from './words.js';

export function cluedItems(table: Table, columns: Columns, isGuess: boolean): Items {
	const {rows} = table;
	if (isGuess && columns.answer === 0) {
		refuseSentences(table);
	}

	const notes: Note[] = [];
	const runsOn = clueRunsOn(table, columns);
	const isAnswerLast = runsOn && (columns.clue ?? Infinity) < columns.answer && columns.answer === widthOf(table) - 1;
	const items = rows.map((row): Item => {
		const answer =
			row.cells.length === 1 && !table.header
				? 0
				: isAnswerLast
					? Math.max(row.cells.length - 1, columns.answer)
					: columns.answer;
		const {clue: start = row.cells.length} = columns;
		const clue =
			start === answer ? '' : joined(row, start, runsOn ? (start < answer ? answer : row.cells.length) : start + 1);
		if (clue.trim().includes('\n') && table.form !== 'json') {
			notes.push({line: row.line, message: 'a quoted clue runs over several lines; read them as one clue'});
		}

		const [first, ...synonyms] = spellingOf(row.cells[answer] ?? '').split(/ ?[,/;] ?/, 20);
		const isChoice = synonyms.length > 0 && first.length > 1;
		if (isChoice) {
			notes.push({
				line: row.line,
				message: `took ${quoted(first)} and left out ${quoted(synonyms.join(', '))}`,
				isCorrection: true,
			});
		}

		return {
			line: row.line,
			spelling: isChoice ? first : spellingOf(row.cells[answer] ?? ''),
			clue: tidy(clue) || undefined,
		};
	});

	const clueless = items.some(({clue}) => clue) ? items.filter(({clue}) => !clue) : [];
	const used = Math.max(columns.answer, columns.clue ?? 0);
	const wide =
		isGuess && !runsOn && !table.header
			? rows.find(({cells}) => cells.length > used + 1 && !table.idle?.includes(used + 1))
			: undefined;
	return {
		items,
		notes: [
			...capped(notes),
			...(wide ? [{line: wide.line, message: 'left out the columns after the word and its clue'}] : []),
			...capped(clueless.map(({line, spelling}) => ({line, message: `${quoted(spelling)} has no clue`}))),
		],
	};
}

const joined = ({cells, glues}: Row, start: number, end: number): string =>
	cells
		.slice(start, end)
		.map((cell, offset) => (offset > 0 ? glues[start + offset - 1] : '') + cell)
		.join('');

/** Whether further cells are the rest of a clue that was typed with its own commas or dashes, and not columns. */
function clueRunsOn(table: Table, {answer, clue = 0}: Columns): boolean {
	const {form, rows, header} = table;
	if (form === 'tabs' || form === 'pipes' || form === 'json') {
		return false;
	}

	if (header) {
		return Math.max(answer, clue) === header.length - 1 && Math.abs(answer - clue) === 1;
	}

	const looksTyped =
		form === 'lines'
			? rows.length < 3 || rows.some(({glues}) => new Set(glues).size > 1)
			: rows.some(({cells}) => cells[clue + 1]?.startsWith(' '));
	return looksTyped || !isRectangular(table);
}

/** In `otter swims on its back, eats fish` the comma may be the clue's own, and one colon among sentences does not make them phrases. */
function refuseSentences({form, rows, header}: Table): void {
	const areSentences = form === 'commas' && most(rows, ({cells}) => wordCount(cells[0]) > 2);
	const unparted = rows.filter(({cells, isMarked}) => cells.length === 1 && wordCount(cells[0]) > (isMarked ? 2 : 1));
	if (!header && (areSentences || (unparted.length > 1 && unparted.length * 2 >= rows.length && form === 'lines'))) {
		throw ambiguity(areSentences ? rows[0] : unparted[0]);
	}
}
