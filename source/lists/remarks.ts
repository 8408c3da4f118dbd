// What a reading has left out, and the lines that it has read unlike the rest.
import {quoted} from '../text/phrases.js';
import type {Body} from './body.js';
import type {Found} from './items.js';
import type {Notice} from './notices.js';
import type {Columns, Row} from './reading.js';

export function remarksOn(items: readonly Found[], body: Body, columns: Columns | undefined): Notice[] {
	const shortened = items.filter(({rest}) => rest);
	const clueless = items.some(({clue}) => clue) ? items.filter(({clue}) => !clue) : [];
	return [
		...(columns ? [] : linesOfSeveral(items, body.rows)),
		...shortened.map(({line, spelling, rest}) => ({
			line,
			kind: 'shortened',
			message: `took ${quoted(spelling)} and left out ${quoted(rest!)}`,
		})),
		...clueless.map(({line, spelling}) => ({line, kind: 'no clue', message: `${quoted(spelling)} has no clue`})),
		...tableBeside(body, columns),
	];
}

/** Worth a notice only where most lines hold one word. */
function linesOfSeveral(items: readonly Found[], rows: readonly Row[]): Notice[] {
	const counts = new Map<number, number>();
	for (const {line} of items) {
		counts.set(line, (counts.get(line) ?? 0) + 1);
	}

	const several = rows.filter(({line}) => (counts.get(line) ?? 0) > 1);
	return (several.length * 2 <= rows.length ? several : []).map(({line, text}) => ({
		line,
		kind: 'several words',
		message: `read ${quoted(text.replace(/[,;]$/, ''))} as ${counts.get(line)} words`,
	}));
}

function tableBeside({header = []}: Body, columns: Columns | undefined): Notice[] {
	const name = header[columns?.answer ?? -1];
	const message = `has several columns named ${quoted(name ?? '')}, and one is read; for all, put them below each other`;
	return name && header.indexOf(name) !== header.lastIndexOf(name) ? [{message}] : [];
}
