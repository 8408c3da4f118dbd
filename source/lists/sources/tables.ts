// The tables that hold the list, in a document that has other tables and text too.
import {isTableRule} from '../rows/worksheet-lines.js';
import type {Row, Skipped, TypedLine} from '../reading.js';

type Rows = readonly Row[];

const widthOf = (rows: Rows): number => Math.max(...rows.map(({cells}) => cells.length));
export const areAsWide = (a: Rows, b: Rows): boolean => widthOf(a) === widthOf(b);

/** The longest table, with the others that are like it. */
export function mainTables<Table extends Rows>(tables: readonly Table[], areAlike = areAsWide): Table[] {
	const [longest = []] = tables.toSorted((a, b) => b.length - a.length);
	return longest.length > 1 ? tables.filter((table) => areAlike(table, longest)) : [];
}

export function skippedAround(rows: Rows, lines: readonly TypedLine[]): Skipped[] {
	const used = new Set(rows.map(({line}) => line));
	return lines
		.filter(({line}) => !used.has(line))
		.map(({line, text}) => {
			const isTitle = line === lines[0].line && text.length < 60 && !/[|_\t]|\.\**$/.test(text);
			const kind = isTableRule(text) ? 'tableRule' : isTitle ? 'title' : 'outsideTable';
			return {line, text: text.replaceAll(/\*\*|:$/g, ''), kind};
		});
}
