// Text to rows of cells, by the candidate form that fits the whole file best.
import {isFurniture, isUnderline} from './furniture.js';
import {csvRows} from './csv.js';
import {withAnki} from './anki.js';
import {hasCapital, most, separator, separatorIn, withoutComment, wordCount, type Scan} from './lines.js';
import {isFullHeader} from './names.js';
import type {FormName, ReadOptions, Row, Table, TypedLine} from './reading.js';

type Candidate = {
	readonly form: FormName;
	/** What parts a line's cells. */
	readonly gap: RegExp;
	/** For the forms that the CSV library reads. */
	readonly delimiter?: string;
	/** The share of lines that must have the gap. */
	readonly quorum: number;
};

const bySeparators: Candidate = {form: 'lines', gap: separator, quorum: 0};
const byFirstSpace: Candidate = {form: 'lines', gap: /(?<=^\S{1,100})\s/, quorum: 0};

// Of two that fit alike, the earlier wins.
const candidates: readonly Candidate[] = [
	{
		form: 'tabs',
		gap: /\t/,
		delimiter: '\t',
		quorum: 0.5,
	},
	{
		form: 'semicolons',
		gap: /;/,
		delimiter: ';',
		quorum: 0.5,
	},
	{
		form: 'commas',
		gap: /,/,
		delimiter: ',',
		quorum: 0.5,
	},
	{form: 'pipes', gap: /(?<!\\)\|/, quorum: 0.5},
	bySeparators,
	// A question and its answer; `lamb (baby sheep)`; `lamb-baby sheep`.
	{form: 'lines', gap: /(?<=\?) (?! *[–—=:-])/, quorum: 0.6},
	{form: 'lines', gap: / \((?=[^()]{1,200}\)$)(?![\d, -]+\)|(?:noun|verb|adj\w*|adv\w*|\w{1,2})\.?\))/, quorum: 0.9},
	{form: 'lines', gap: /(?<=^\p{L}{2,30})[–-](?=[^\s-]+ \S)/u, quorum: 0.9},
];

const mostVoters = 400;
const mostCells = 64;

export function tableOf(text: string, scanned: Scan, {lines: asked, columns}: ReadOptions): Table {
	const {lines} = scanned;
	if (asked === 'words' || asked === 'phrases') {
		return {form: 'lines', rows: lines.map((line) => rowOf(line, bySeparators))};
	}

	const voters = votersAmong(lines);
	if (asked === 'pairs' || (!asked && !columns && alternate(voters))) {
		return {form: 'pairs', rows: pairedRows(lines)};
	}

	const best = bestFor(voters);
	const {form, gap, delimiter} =
		(asked === 'clues' || columns) && !partsAnswers(best, voters, columns !== undefined) ? byFirstSpace : best;
	const rows = delimiter
		? csvRows(text, lines, delimiter).map((row) => splitLoneCell(row))
		: lines.map((line) => rowOf(line, {form, gap}));
	return withAnki({form, rows}, scanned.comments);
}

/** The lines that show the file's form: from its header on, or below a likely title, and without the lines that any form may have. */
function votersAmong(lines: readonly TypedLine[]): string[] {
	const header = lines.slice(0, 8).findIndex(({text, isMarked}) => !isMarked && isFullHeader(text));
	const [first, second, third] = lines;
	const mayBeTitle =
		lines.length > 2 &&
		!first.isMarked &&
		(second.isMarked || isUnderline(second.text) || (second.followsGap && !third.followsGap));
	const texts = lines
		.slice(header === -1 ? Number(mayBeTitle) : header, mostVoters)
		.map(({text}) => text.slice(0, 400));
	return texts.filter((text) => !isFurniture(text) && !isUnderline(text));
}

const isAnswerLike = (cell: string): boolean => wordCount(cell) <= 3 && /^[\s"\p{L}\p{M}'’()-]*$/u.test(cell);

/** A line speaks for a candidate if it leaves something like an answer at one end, and more so if its gap is the first on the line. */
function bestFor(voters: readonly string[]): Candidate {
	const texts = voters.map((text) => text.replace(/^"[^"]*"/, 'quoted'));
	const places = texts.map((text) => candidates.map(({gap}) => gapIn(text, gap)));
	const scores = candidates.map(({gap, delimiter, quorum}, candidate) => {
		const having = [...texts.keys()].filter((line) => places[line][candidate] < Infinity);
		// A spreadsheet's quoted cell may run over several lines, and those need not hold a delimiter.
		const hasQuotedCells = delimiter !== undefined && texts.some((text) => text.includes(`${delimiter}"`));
		const electorate = hasQuotedCells ? places.filter((found) => Math.min(...found) < Infinity) : places;
		const fit = having.map((line) => fitOf(texts[line].split(gap), delimiter)).reduce((sum, share) => sum + share, 0);
		const leading = having.filter((line) => places[line][candidate] === Math.min(...places[line]));
		return having.length < quorum * electorate.length
			? -1
			: ((fit + 0.6 * leading.length) * having.length) / electorate.length;
	});
	const top = Math.max(...scores);
	return top > 0 ? candidates[scores.indexOf(top)] : bySeparators;
}

function fitOf(cells: readonly string[], delimiter: string | undefined): number {
	const ends = [cells[0].replace(/^\d+$/, ''), cells.at(-1)!].filter((cell) => isAnswerLike(cell));
	const words = Math.min(...ends.map((cell) => wordCount(cell)));
	// Sentences have commas after a few words too.
	const phraseFit = delimiter === ',' ? 0.3 : 0.8;
	return ends.length === 0 ? 0 : words > 1 ? phraseFit : 1;
}

/** The commas of `barn, shed : la grange` part synonyms, not cells. */
function gapIn(text: string, gap: RegExp): number {
	const place = text
		.replace(/^[\p{L} ]+(?:, \p{Ll}+)+(?= ?: | [–—=-] )/u, (match) => 'a'.repeat(match.length))
		.search(gap);
	return place < 0 ? Infinity : place;
}

/** Where clues are asked for, a gap counts only if most lines have it after a short answer. Otherwise the first space parts word from clue. */
function partsAnswers({gap, form}: Candidate, voters: readonly string[], anyColumn: boolean): boolean {
	const isTable =
		form === 'tabs' || form === 'pipes' || isFullHeader(voters[0] ?? '') || (anyColumn && form !== 'lines');
	return (
		isTable ||
		most(voters, (text) => {
			const cells = text.split(gap);
			const endsInAnswer = anyColumn || (form !== 'commas' && wordCount(cells.at(-1)!) === 1);
			return (cells.length > 1 || form !== 'lines') && (wordCount(cells[0]) <= 2 || endsInAnswer);
		})
	);
}

function rowOf(line: TypedLine, {form, gap}: Pick<Candidate, 'form' | 'gap'>): Row {
	if (form === 'pipes') {
		const {cells, glues} = split(line.text.replaceAll(/^\||(?<!\\)\|$/g, ''), gap);
		return {...line, cells: cells.map((cell) => cell.replaceAll(String.raw`\|`, '|')), glues};
	}

	// A line that lacks the file's own gap may still have a usual one.
	const hasOwnGap = gap !== separator && gap.test(line.text);
	if (!hasOwnGap) {
		return {
			...line,
			...(separatorIn(line.text) ? split(line.text, separator) : {cells: [withoutComment(line.text)], glues: []}),
		};
	}

	const {cells, glues} = split(line.text, gap);
	return {...line, cells: glues[0] === ' (' ? [cells[0], cells[1].slice(0, -1)] : cells, glues};
}

function split(text: string, gap: RegExp): Pick<Row, 'cells' | 'glues'> {
	const cells: string[] = [];
	const glues: string[] = [];
	let start = 0;
	for (const {0: glue, index} of text.matchAll(new RegExp(gap, `${gap.flags}g`))) {
		cells.push(text.slice(start, index));
		start = index + glue.length;
		if (glues.push(glue) === mostCells) {
			break;
		}
	}

	return {cells: [...cells, text.slice(start)], glues};
}

/** A row may hold `word: clue` in its one cell, perhaps after its number. */
function splitLoneCell(row: Row): Row {
	const before = row.cells.slice(0, -1);
	const last = row.cells.at(-1)!.trim();
	if (!before.every((cell) => /^\s*\d*\.?\s*$/.test(cell)) || !separatorIn(last)) {
		return row;
	}

	const {cells, glues} = split(last, separator);
	return {...row, cells: [...before, ...cells], glues: [...row.glues, ...glues]};
}

/** Whether words and sentences take turns, perhaps below a title. */
function alternate(voters: readonly string[]): boolean {
	const lines = voters.slice(voters.length % 2);
	const sides = [0, 1].map((side) => lines.filter((_, place) => place % 2 === side));
	const areWords = (side: string[]): boolean =>
		side.every((text) => isAnswerLike(text.replace(/:$/, '')) && !/\t| -|- /.test(text)) &&
		most(side, (text) => wordCount(text) === 1);
	const areClues = (side: string[], words: string[]): boolean => {
		const isSetOffByCapitals = side.every((text) => hasCapital(text)) && !words.some((text) => hasCapital(text));
		const isSentence = (text: string): boolean =>
			(wordCount(text) > 2 || isSetOffByCapitals) && !separatorIn(text) && !/^\S+[,;]/.test(text);
		return side.every((text) => wordCount(text) > 1) && most(side, (text) => isSentence(text));
	};

	return (
		lines.length >= 4 && [sides, sides.toReversed()].some(([words, clues]) => areWords(words) && areClues(clues, words))
	);
}

/** A line that is left over is a title if it is set off or has several words, and else a last word with no clue. */
function pairedRows(lines: readonly TypedLine[]): Row[] {
	const content = lines.filter(({text}) => !isFurniture(text));
	const hasTitle =
		content.length % 2 === 1 &&
		(content[1]?.followsGap || wordCount(content[0].text) > wordCount(content[1]?.text ?? ''));
	const rest = content.slice(hasTitle ? 1 : 0);
	const partners = new Map(
		rest.flatMap((line, place) => (place % 2 === 0 && place + 1 < rest.length ? [[line, rest[place + 1]]] : [])),
	);
	const seconds = new Set(partners.values());
	return lines
		.filter((line) => !seconds.has(line))
		.map((line) => {
			const second = partners.get(line)?.text;
			return second === undefined
				? {...line, cells: [line.text], glues: []}
				: {
						...line,
						text: `${line.text}\t${second}`,
						cells: [line.text.replace(/:$/, ''), second],
						glues: [' '],
					};
		});
}
