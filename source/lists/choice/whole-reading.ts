// A reading in full: its entries, the lines that it has skipped, and what else a user should know of it.
import {InputError} from '../../errors/input-error.js';
import {quoted} from '../../text/phrases.js';
import type {Body} from '../rows/entry-rows.js';
import {hasRule} from '../older/formats.js';
import {tally} from '../rows/measures.js';
import type {Notice, SkipKind} from '../notice.js';
import type {Columns, Reading, Row, Skipped, Source} from '../reading.js';
import type {Found} from './words-and-clues.js';
import {columnsBeside} from './side-by-side.js';

type How = Pick<Reading, 'pins' | 'columns'>;

export function readingOf(source: Source, body: Body, found: readonly Found[], how: How): Reading {
	if (body.fault) {
		throw new InputError([body.fault]);
	}

	const used = new Set(body.rows.map(({line}) => line));
	const comments = (source.comments ?? []).filter(({line}) => !used.has(line));
	// These rows were scored with the rest, since many of them speak against a choice of columns.
	const firstOn = new Map(found.toReversed().map((item) => [item.line, item]));
	const wordless = body.rows.flatMap((row) => {
		const kind = how.columns && hasRule(body, 'emptyRows') && wordlessKind(row, firstOn.get(row.line)!, how.columns);
		return kind ? {line: row.line, text: row.text, kind} : [];
	});
	const wordlessLines = new Set(wordless.map(({line}) => line));
	const items = found.filter(({line}) => !wordlessLines.has(line));
	const skipped: Skipped[] = [
		...comments.map(({line, text}): Skipped => ({line, text: text.trim(), kind: 'comment'})),
		...wordless,
		...body.skipped,
	];
	const isBare = body.rows.every(({isMarked, text}, place) => !isMarked && text === found[place]?.spelling);
	return {
		...how,
		encoding: source.encoding,
		form: body.form,
		title: body.title,
		beside: how.columns ? columnsBeside(body, how.columns) : [],
		items,
		skipped: skipped.sort((a, b) => a.line - b.line),
		notes: [...(source.notes ?? []), ...body.notes, ...remarksOn(items, body, how.columns)],
		isPlain: isBare && body.skipped.length === 0 && !how.columns,
	};
}

/** A word in a merged cell is one entry, however many rows it covers. */
function wordlessKind({mergedUp, cells}: Row, {spelling, clue}: Found, {answer}: Columns): SkipKind | false {
	if (mergedUp?.includes(answer)) {
		return 'mergedRow';
	}

	return spelling === '' && !cells[answer]?.trim() && !clue && 'wordlessRow';
}

function remarksOn(items: readonly Found[], body: Body, columns: Columns | undefined): Notice[] {
	const shortened = items.filter(({rest}) => rest);
	const clueless = items.some(({clue}) => clue) ? items.filter(({clue}) => !clue) : [];
	return [
		...(columns ? [] : linesOfSeveral(items, body.rows)),
		...shortened.map(({line, spelling, rest}): Notice => ({
			line,
			kind: 'shortened',
			message: `took ${quoted(spelling)} and left out ${quoted(rest!)}`,
		})),
		...clueless.map(({line, spelling}): Notice => ({line, kind: 'noClue', message: `${quoted(spelling)} has no clue`})),
		...tableBeside(body, columns),
	];
}

/** Worth a notice only where most lines hold one word. */
function linesOfSeveral(items: readonly Found[], rows: readonly Row[]): Notice[] {
	const counts = tally(items.map(({line}) => line));
	const several = rows.filter(({line}) => (counts.get(line) ?? 0) > 1);
	return (several.length * 2 <= rows.length ? several : []).map(({line, text}) => ({
		line,
		kind: 'severalWords',
		message: `read ${quoted(text.replace(/[,;]$/, ''))} as ${counts.get(line)} words`,
	}));
}

function tableBeside({header = []}: Body, columns: Columns | undefined): Notice[] {
	const name = header[columns?.answer ?? -1];
	const message = `has several columns named ${quoted(name ?? '')}, and one is read; for all, put them below each other`;
	return name && header.indexOf(name) !== header.lastIndexOf(name) ? [{message}] : [];
}
