// Every reading that the flags leave open, best first. Each is made from its pins, so they always give it again.
import {InputError} from '../errors/input-error.js';
import {counted, listed, quoted} from '../text/phrases.js';
import {utf8} from './decode.js';
import {bodyOf, type Body} from './body.js';
import {bareItems, cluedItems, widthOf, type Found} from './items.js';
import {once} from './lines.js';
import {isSameName, rolesOf} from './names.js';
import {answerChoices, columnChoices, type Choice} from './odds.js';
import {
	holdsOnlyAnswers,
	isTold,
	sampleRows,
	type LineForm,
	type Parting,
	type Pins,
	type Reading,
	type ReadOptions,
	type Source,
} from './reading.js';
import {remarksOn} from './remarks.js';
import {scoreOf, type Score} from './score.js';

export type Candidate = Score & {
	readonly pins: Pins;
	readonly sample: readonly Found[];
	/** Whether a header names its answers' column. */
	readonly isDeclared: boolean;
	readonly whole: () => Reading;
};

const otherHeaderOdds = 0.92;

/** How likely it is that all cells below a header are answers. They may be, below `Week 1, Week 2`. */
const oddsUnder = (header: readonly string[] = []): number =>
	header.length < 2 ? 1 : rolesOf(header).some((role) => role && role !== 'other') ? 0.3 : 0.85;

export function candidatesOf(source: Source, options: ReadOptions): Candidate[] {
	const {lines, columns} = options;
	const isOpen = (form: LineForm): boolean => !isTold(options) || holdsOnlyAnswers(form) === holdsOnlyAnswers(lines);
	const candidates = source.partings.flatMap((parting) =>
		parting.forms.filter((form) => isOpen(form)).flatMap((form) => candidatesIn(source, parting, form, options)),
	);
	if (candidates.length === 0) {
		const bodies = source.partings.map(({sample}) => bodyOf(sample, options, true));
		const [widest] = bodies.sort((a, b) => columnCount(b) - columnCount(a));
		const missing = columns!.find((name) => placeOf(name, widest) === -1) ?? columns![0];
		const names = widest.header ? `: ${listed(widest.header.slice(0, 12).map((name) => quoted(name)))}` : '';
		throw new InputError(`has no column ${quoted(missing)}; it has ${counted(columnCount(widest), 'column')}${names}`);
	}

	return candidates.sort((a, b) => Number(b.isDeclared) - Number(a.isDeclared) || b.score - a.score);
}

function candidatesIn(source: Source, parting: Parting, form: LineForm, options: ReadOptions): Candidate[] {
	// Under a bare `--lines words`, every line counts unless it says that it is a heading.
	const mayGuess = !holdsOnlyAnswers(options.lines) || options.header !== undefined;
	const {olderRules} = options;
	const bodyWith = (header: Pins['header'], table = parting.sample): Body =>
		bodyOf(table, {...options, lines: form, header}, mayGuess);
	const likely = bodyWith(options.header);
	const bodies = likely.isHeaderDoubtful ? [likely, bodyWith(likely.hasHeader ? 'no' : 'yes')] : [likely];
	return bodies.flatMap((body) => {
		const header = body.hasHeader ? 'yes' : 'no';
		const width = widthOf(body);
		const roles = rolesOf(body.header ?? []);
		const wholeBody = once(() => (parting.whole() === parting.sample ? body : bodyWith(header, parting.whole())));
		return choicesIn(body, parting, form, options).map(({lines = form, columns, odds}): Candidate => {
			const itemsOf = (body: Body): Found[] =>
				columns ? cluedItems(body, columns, width, olderRules) : bareItems(body, lines, olderRules);
			const sample = itemsOf(body).slice(0, sampleRows);
			const pins: Pins = {
				encoding: source.encoding === utf8 ? undefined : source.encoding,
				sheet: source.sheet,
				lines,
				separator: parting.separator,
				header: mayGuess ? header : undefined,
				columns: columns && [columns.answer, columns.clue ?? []].flat().map((place) => String(place + 1)),
			};
			return {
				...scoreOf(sample, body, odds * parting.odds * (body === likely ? 1 : otherHeaderOdds), options),
				pins,
				sample,
				isDeclared: body === likely && roles[columns?.answer ?? -1] === 'answer',
				whole: once(() => readingOf(source, wholeBody(), itemsOf(wholeBody()), {pins, columns})),
			};
		});
	});
}

function choicesIn(body: Body, {forms}: Parting, form: LineForm, {lines, columns}: Pins): Choice[] {
	if (holdsOnlyAnswers(form)) {
		const choices = answerChoices(body, forms.length > 1);
		return lines
			? [{lines, odds: 1}]
			: choices.map((choice) => ({...choice, odds: choice.odds * oddsUnder(body.header)}));
	}

	if (!columns) {
		return columnChoices(body, widthOf(body));
	}

	const [answer, clue] = columns.map((name) => placeOf(name, body));
	return answer === -1 || clue === -1 ? [] : [{columns: {answer, clue}, odds: 1}];
}

const columnCount = ({header = [], rows}: Body): number =>
	Math.max(header.length, ...rows.map(({cells}) => cells.length));

function placeOf(name: string, body: Body): number {
	const place = /^\d+$/.test(name) ? Number(name) - 1 : (body.header ?? []).findIndex((cell) => isSameName(cell, name));
	return place < columnCount(body) ? place : -1;
}

function readingOf(source: Source, body: Body, found: Found[], how: Pick<Reading, 'pins' | 'columns'>): Reading {
	if (body.fault) {
		throw new InputError([body.fault]);
	}

	const used = new Set(body.rows.map(({line}) => line));
	const comments = (source.comments ?? []).filter(({line}) => !used.has(line));
	// A word in a merged cell is one entry, however many rows it covers.
	const merged = body.rows.filter(({mergedUp}) => mergedUp?.includes(how.columns?.answer ?? -1));
	const mergedLines = new Set(merged.map(({line}) => line));
	const items = found.filter(({line}) => !mergedLines.has(line));
	const skipped = [
		...comments.map(({line, text}) => ({line, text: text.trim(), kind: 'a comment'})),
		...merged.map(({line, text}) => ({line, text, kind: 'a further row of the word above'})),
		...body.skipped,
	];
	const isBare = body.rows.every(({isMarked, text}, place) => !isMarked && text === found[place]?.spelling);
	return {
		...how,
		encoding: source.encoding,
		form: body.form,
		title: body.title,
		items,
		skipped: skipped.sort((a, b) => a.line - b.line),
		notes: [...(source.notes ?? []), ...body.notes, ...remarksOn(items, body, how.columns)],
		isPlain: isBare && body.skipped.length === 0 && !how.columns,
	};
}
