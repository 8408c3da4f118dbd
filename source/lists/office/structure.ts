// The rows that an office table marks as no entries: its header, titles, headings and hidden rows.
import type {SkipKind} from '../notice.js';
import type {Row, Skipped} from '../reading.js';
import type {LaidRow} from './grid.js';

export type Structure = {
	/** The header is among them, since `--header no` may take it for an entry. */
	readonly rows: readonly Row[];
	readonly header?: Row;
	readonly skipped: readonly Skipped[];
};

/** A header stands within so many rows of the top. */
const topRows = 10;

const sizeOf = ({source}: LaidRow): number => source.cells.length;
const isBold = ({source}: LaidRow): boolean => source.cells.every((cell) => cell.isBold);

export function structureOf(all: readonly LaidRow[]): Structure {
	const shown = all.filter(({source}) => !source.isHidden);
	const wide = shown.filter((row) => sizeOf(row) > 1);
	const hasColumns = wide.length > 1 && wide.length * 3 > shown.length;
	const header = headerOf(hasColumns ? wide : shown.slice(0, 3), shown.slice(0, topRows));
	// Where the words are bold, a bold cell alone is a word without a clue.
	const areWordsBold = wide.filter(({source}) => source.cells.some((cell) => cell.isBold)).length * 2 > wide.length;
	const areCellsMerged = wide.filter((row) => isMerged(row)).length * 2 > wide.length;
	const kindOf = (row: LaidRow): SkipKind | undefined => {
		if (row.source.isHidden) {
			return 'hiddenRow';
		}

		if (!hasColumns || row === header) {
			return undefined;
		}

		const isAlone = sizeOf(row) === 1 && !row.mergedUp;
		const isSetApart = isAlone && ((isMerged(row) && !areCellsMerged) || (isBold(row) && !areWordsBold));
		if (header ? row.line < header.line : isSetApart && row === shown[0]) {
			return isAlone ? 'title' : 'header';
		}

		return isSetApart ? 'heading' : undefined;
	};

	const skipped = all.flatMap((row) => {
		const kind = kindOf(row);
		return kind ? {line: row.line, text: row.text, kind} : [];
	});
	return {rows: all.filter((row) => !kindOf(row)), header, skipped};
}

const isMerged = ({source}: LaidRow): boolean => source.cells.some(({width = 1}) => width > 1);

/** The last of the marked or bold rows that the table starts with. If they go on and on, they say nothing. */
function headerOf(rows: readonly LaidRow[], top: readonly LaidRow[]): LaidRow | undefined {
	const mostHeaderRows = 3;
	const runOf = (isSet: (row: LaidRow) => boolean): LaidRow[] => {
		const start = rows.findIndex((row) => isSet(row));
		const end = rows.findIndex((row, place) => place > start && !isSet(row));
		// Narrower rows above it may hold a name and a date.
		const isAtTop = top.includes(rows[start]) && rows.slice(0, start).every((row) => sizeOf(row) < sizeOf(rows[start]));
		return isAtTop && end !== -1 && end - start <= mostHeaderRows ? rows.slice(start, end) : [];
	};

	const marked = runOf(({source}) => source.isHeader === true);
	const run = marked.length > 0 ? marked : runOf(isBold);
	// Below the header, a first entry may be bold too. The rows of a header in two levels have merged cells or gaps.
	return run.find((row) => !isMerged(row) && run.every((other) => sizeOf(other) <= sizeOf(row))) ?? run.at(-1);
}
