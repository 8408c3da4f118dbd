// Every reading that the flags leave open, best first. Each is made from its pins, so they always give it again.
import {InputError} from '../../errors/input-error.js';
import {counted, listed, quoted} from '../../text/phrases.js';
import {aboutList} from '../entries/index.js';
import {utf8} from '../decoding/decode.js';
import {bodyOf, type Body} from '../rows/entry-rows.js';
import {once} from '../once.js';
import {isSameName, rolesOf} from '../rows/labels.js';
import {
	columnPins,
	holdsOnlyAnswers,
	isTold,
	sampleRows,
	type LineForm,
	type Parting,
	type Pins,
	type Reading,
	type ReadOptions,
	type Source,
} from '../reading.js';
import {answerChoices, columnChoices, type Choice} from './column-odds.js';
import {bareItems, cluedItems, widthOf, type Found} from './words-and-clues.js';
import {readingOf} from './whole-reading.js';
import {scoreOf, type Score} from './score.js';

export type Candidate = Score & {
	readonly pins: Pins;
	readonly sample: readonly Found[];
	/** Whether a header names its words' column. */
	readonly isDeclared: boolean;
	readonly whole: () => Reading;
};

const otherHeaderOdds = 0.92;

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
		const present = counted(columnCount(widest), 'column');
		throw new InputError([aboutList(`has no column ${quoted(missing)}; it has ${present}${names}`)]);
	}

	return candidates.sort((a, b) => Number(b.isDeclared) - Number(a.isDeclared) || b.score - a.score);
}

function candidatesIn(source: Source, parting: Parting, form: LineForm, options: ReadOptions): Candidate[] {
	// Under a bare `--lines words`, every line counts unless it says that it is a heading.
	const mayGuess = !holdsOnlyAnswers(options.lines) || options.header !== undefined;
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
			const itemsOf = (body: Body, limit?: number): Found[] =>
				columns ? cluedItems(body, columns, width, limit) : bareItems(body, lines);
			const sample = itemsOf(body, sampleRows).slice(0, sampleRows);
			const pins: Pins = {
				encoding: source.encoding === utf8 ? undefined : source.encoding,
				sheet: source.sheet,
				lines,
				separator: parting.separator,
				header: mayGuess ? header : undefined,
				columns: columns && columnPins(columns),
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
		return lines ? [{lines, odds: 1}] : answerChoices(body, forms.length > 1);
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
