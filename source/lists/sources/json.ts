// JSON and YAML to rows of cells: strings, arrays, objects, a map of word to clue, or any of those under a title.
import {InputError} from '../../errors/input-error.js';
import {tidy} from '../../text/escape.js';
import {largestPool} from '../entries/index.js';
import {roleOf} from '../rows/labels.js';
import {mostColumns, type Row, type Table} from '../reading.js';
import libraries from '../libraries.cjs';

const deepestList = 4;
const mostRows = largestPool + 2;
/** The YAML library is too slow for a quick refusal of more. */
const largestYaml = 50_000;

type Fields = Readonly<Record<string, unknown>>;
type Found = {readonly records: ReadonlyArray<Fields | readonly unknown[]>; readonly title?: string};

/** No line of JSON starts so, so these can only be comments or Markdown's fence. */
const aroundJson = /^ {0,8}(?:#|\/\/|```).*/gm;

/** Nothing, if the text is neither. */
export function recordTable(text: string): Table | undefined {
	const isJson = /^(?:\[\s*["{[\]]|{\s*["}])/.test(text.slice(0, 4000).replaceAll(aroundJson, '').trimStart());
	const value = isJson ? parseJson(text.replaceAll(aroundJson, '')) : parseYaml(text);
	if (value === undefined) {
		return undefined;
	}

	const {records, title} = listIn(value, 0);
	const names = new Set(records.flatMap((record) => (Array.isArray(record) ? [] : Object.keys(record))));
	const header = [...names].slice(0, mostColumns);
	const lineOf = lineFinder(text);
	const rows = records.map((record): Row => {
		const values = Array.isArray(record)
			? record.slice(0, mostColumns)
			: header.map((name) => (record as Fields)[name]);
		const cells = values.map((value) => cellOf(value));
		const first = cells.find(Boolean) ?? '';
		return {line: lineOf(isJson ? JSON.stringify(first) : first), text: cells.join('\t'), cells, isMarked: true};
	});
	const filled = rows.filter(({text}) => text.trim() !== '');
	const form = isJson ? 'json' : 'yaml';
	return {form, isBare: true, rows: filled, title, header: header.length > 0 ? header : undefined};
}

/** `lamb: Baby sheep` is YAML too, but only records, whose fields come again and again, need its rules. */
function parseYaml(text: string): unknown {
	const fields = text.length > largestYaml ? [] : (text.match(/^ +(?:\w+:|- \[)/gm) ?? []);
	if (fields.length === 0 || new Set(fields).size * 2 > fields.length) {
		return undefined;
	}

	try {
		return libraries.yaml().parse(text, {schema: 'failsafe', logLevel: 'error', uniqueKeys: false});
	} catch {
		return undefined;
	}
}

function parseJson(text: string): unknown {
	try {
		// JSON Lines has an object on each line.
		return JSON.parse(/^{.*}\n{/.test(text) ? `[${text.trim().replaceAll('}\n{', '},\n{')}]` : text);
	} catch (error) {
		const {message} = error as Error;
		const position = /at position (\d+)/.exec(message)?.[1];
		const line = position === undefined ? undefined : text.slice(0, Number(position)).split('\n').length;
		const cause = tidy(message.replace(/(?: in JSON)? at position.*| is not valid JSON/, ''));
		throw new InputError([{line, message: `starts as JSON, but is not valid JSON: ${cause}`}]);
	}
}

const isNested = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

/** Of several clues, the first. */
function cellOf(value: unknown): string {
	const first: unknown = Array.isArray(value) ? value[0] : value;
	return typeof first === 'string' || typeof first === 'number' ? String(first) : '';
}

const hasField = (value: unknown, role: string): boolean =>
	isNested(value) &&
	!Array.isArray(value) &&
	Object.keys(value)
		.slice(0, mostColumns)
		.some((name) => roleOf(name) === role && !isNested(value[name]));

const listName = /^(?:words?|entries|clues|answers|items|list|terms|vocabulary|cards|across|down)$/i;

/** A unit or topic with a list of its own, and not a word with its several clues. */
const isGroup = (item: unknown): boolean =>
	isNested(item) &&
	!hasField(item, 'answer') &&
	Object.keys(item).some((name) => listName.test(name) && !/^(?:clues|answers)$/i.test(name) && isNested(item[name]));

function listIn(value: unknown, depth: number): Found {
	if (!isNested(value) || depth > deepestList) {
		return {records: []};
	}

	if (Array.isArray(value)) {
		const recordsIn = (item: unknown): Found['records'] =>
			isGroup(item) ? listIn(item, depth + 1).records : [isNested(item) ? item : [item]];
		const records = value.slice(0, mostRows).flatMap((item) => recordsIn(item));
		return {records: records.slice(0, mostRows)};
	}

	const members = Object.keys(value)
		.slice(0, mostRows)
		.map((name) => [name, value[name]] as const);
	const nested = members.filter(([, member]) => isNested(member));
	if (nested.length === 0) {
		return {records: members};
	}

	// `{"1": {"answer": …}}` and `{"lamb": {"clue": …}}`
	if (nested.every(([, member]) => hasField(member, 'answer') || hasField(member, 'clue'))) {
		const records = nested as Array<readonly [string, Fields]>;
		return {records: records.map(([word, fields]) => (hasField(fields, 'answer') ? fields : {word, ...fields}))};
	}

	// Beside a member that is named as the list, the others only describe it.
	const named = nested.filter(([name]) => listName.test(name));
	const parts = (named.length > 0 ? named : nested).map(([, member]) => listIn(member, depth + 1));
	const stated = members.find(
		([name, member]) => /^(?:title|name|topic|theme)$/i.test(name) && typeof member === 'string',
	)?.[1] as string | undefined;
	return {records: parts.flatMap(({records}) => records).slice(0, mostRows), title: stated ?? parts[0].title};
}

/** Parsing keeps no places, so each entry is looked for in the text, onward from the one before. */
function lineFinder(text: string): (cell: string) => number {
	let place = 0;
	let line = 1;
	return (cell) => {
		const found = text.slice(place, place + 2000).indexOf(cell);
		if (found !== -1) {
			line += text.slice(place, place + found).split('\n').length - 1;
			place += found + 1;
		}

		return line;
	};
}
