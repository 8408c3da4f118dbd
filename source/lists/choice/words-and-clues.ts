// Rows to items: a word and its clue from each, or all the words in it.
import {tidy} from '../../text/escape.js';
import {withoutArticle} from '../entries/alphabet.js';
import type {Body} from '../rows/entry-rows.js';
import {largestPool, type Item} from '../entries/index.js';
import {tokensOf, unquoted, withoutComment} from '../rows/cell-text.js';
import {most, share} from '../rows/measures.js';
import {hasRule, type Era} from '../older/formats.js';
import type {Columns, LineForm, Row} from '../reading.js';

/** `rest` is what else stood in the word's cell: synonyms or principal parts. */
export type Found = Item & {readonly rest?: string};

/** `-n` or `¨e`, after a German noun. */
const isEnding = (text: string): boolean => /^(?:[¨"]?[–-]|¨)¨?[a-zä-ü]{0,4}$/.test(text);

/** Parts `barn, shed`, but not `10,000`. */
const betweenForms = / ?[,/;](?!(?<=\d.)\d) ?/;

/** A German dictionary writes a separable verb as `ein/packen`. */
const separable = /^ ?(ab|an|au[fs]|bei|ein|fern|her|hin|los|mit|nach|um|vor|weg|zu|zurück)[/|](?=\p{Ll}+n\b)/u;

/** `(noun)`, `[sic]`, `(to) ` or ` f.` */
const note = /(?<=\S) ?[([][^()[\]]{1,60}[)\]]|^\(\w{1,4}\) | (?:[mfn]|pl|sg|adj|adv)\.(?= |$)/g;

/** Stands for a verb's object in a dictionary: `sb.`, `sb/sth`, `qn`. */
const placeholder = / (?:(?:sb|sth|qn|qch?|jdn|jdm|etw)\b\.?\/?)+(?=(?: [a-z]{1,4}\.?){0,2}(?:$| ?[,;(]))/g;

/** `el/la estudiante` is one word, with the first of its articles. */
const withOneArticle = (text: string): string =>
	text.replace(/^(\w{1,3})(?: ?\/ ?\w{1,3}){1,2}( \p{L}{2})/u, (all, first: string, noun: string) =>
		withoutArticle(first + noun) === first + noun ? all : first + noun,
	);

/** A word without what stands around it: quotes, a note, a closing full stop. */
const spellingOf = (cell: string): string =>
	withOneArticle(unquoted(cell.trim().replaceAll(/\s+/g, ' ')))
		.replaceAll(placeholder, '')
		.replaceAll(note, '')
		.replace(/(?<=[^\s.]{2}) ?(?:\.{3}|[.:…])$/, '')
		.replace(/^\((.*)\)$/, '$1')
		.trim();

/** The number of true columns. Cells beyond them are pieces of a clue that has commas or dashes of its own. */
export function widthOf({header, rows: all, form}: Body): number {
	const rows = all.filter(({cells}) => cells.length > 1);
	const widths = rows.map(({cells}) => cells.length).sort((a, b) => a - b);
	if (header ?? !rows[0]?.glue) {
		return header?.length ?? widths.at(-1) ?? 1;
	}

	const usual = widths[Math.floor((widths.length - 1) / 2)];
	const isEven = rows.length > 2 && share(widths, (width) => width === usual) > 0.8;
	const wide = rows.filter(({cells}) => cells.length > 2);
	const isTyped = form === 'lines' || most(wide, ({cells}) => cells.at(-1)!.startsWith(' '));
	const isNumbered = /^\d+$/.test(rows[0].cells[0]);
	return isEven || !isTyped ? usual : isNumbered ? widths[0] : 2;
}

/** The text of a word and of its clue, as their cells hold them. */
type Pair = {readonly cell: string; readonly clue: string};

/** Each row gives one item, or one for each line if its cells are stacked. Stops once there are more than `limit`. */
export function cluedItems(body: Body, columns: Columns, width: number, limit = Infinity): Found[] {
	const items: Found[] = [];
	for (const row of body.rows) {
		const pair = pairIn(row, body, columns, width);
		const pairs = hasRule(body, 'stackedCells') ? unstacked(pair) : [pair];
		if (items.push(...pairs.map((one) => ({line: row.line, ...itemOf(one, body)}))) > limit) {
			break;
		}
	}

	return items;
}

function pairIn({cells, glue}: Row, {header, form}: Body, {answer, clue}: Columns, width: number): Pair {
	const last = Math.max(width - 1, answer, clue ?? 0);
	const isAnswerLast = answer === last && clue === last - 1;
	const runsOn = form !== 'tabs' && form !== 'pipes' && (clue === last || isAnswerLast);
	// An uneven row changes only itself: its clue takes in the cells that are over.
	const over = runsOn && glue ? Math.max(cells.findLastIndex((cell) => cell.trim()) - last, 0) : 0;
	const isLone = cells.length === 1 && !header;
	const pieces = clue === undefined || isLone ? [] : cells.slice(clue, clue + over + 1);
	return {
		cell: cells[isLone ? 0 : answer + (isAnswerLast ? over : 0)] ?? '',
		clue: pieces.map((piece, offset) => (offset > 0 ? glue!(clue! + offset) : '') + piece).join(''),
	};
}

/** After a colon or dash, the text goes on. */
const lineEnd = /(?<![:–—-] ?)\n/;

/** Two cells that hold equally many lines are that many entries. */
function unstacked(pair: Pair): Pair[] {
	if (!pair.cell.includes('\n')) {
		return [pair];
	}

	const [cells, clues] = [pair.cell, pair.clue].map((text) => text.split(lineEnd).filter((line) => line.trim()));
	const areStacked = cells.length > 1 && cells.length === clues.length;
	return areStacked ? cells.slice(0, largestPool + 1).map((cell, place) => ({cell, clue: clues[place]})) : [pair];
}

function itemOf({cell, clue}: Pair, era: Era): Omit<Found, 'line'> {
	const forms = (hasRule(era, 'separableVerbs') ? cell.replace(separable, '$1') : cell).replaceAll('\n', ';');
	const whole = spellingOf(clue ? forms : withoutComment(forms));
	const [start, ...others] = whole.split(betweenForms, 20);
	const rest = start.length > 1 && others.filter((other) => other && !isEnding(other)).join(', ');
	return {spelling: start.length > 1 ? start : whole, clue: tidy(clue) || undefined, ...(rest && {rest})};
}

/** Stops once there are more than any list may hold. */
export function bareItems({rows, idle = []}: Body, lines: LineForm): Found[] {
	const wordsOf = (text: string): string[] =>
		tokensOf(text, largestPool + 2).map((token) => spellingOf(token.replaceAll(/^["“]|["”]$/g, '')));
	const items: Found[] = [];
	for (const row of rows) {
		const pieces = row.cells.flatMap((cell, place) => (idle.includes(place) ? [] : (cell.match(/\S.*/g) ?? [])));
		const cells = pieces.flatMap((cell, place) => (place > 0 && isEnding(cell) ? [] : spellingOf(cell)));
		const words = lines === 'cells' ? cells : wordsOf(cells.join(' '));
		const spellings = lines === 'phrases' ? [words.join(' ')] : words;
		if (items.push(...spellings.map((spelling) => ({line: row.line, spelling}))) > largestPool) {
			break;
		}
	}

	return items;
}
