// A .docx or .odt file: its tables, or its paragraphs as typed text. Each paragraph and each row counts as a line.
import type {Line} from '../decoding/decode.js';
import type {Row, Skipped, Table} from '../reading.js';
import {areAsWide, mainTables, skippedAround} from '../sources/tables.js';
import {allowance, mostRows} from './archive.js';
import {laidOut, type LaidRow} from './grid.js';
import {structureOf, type Structure} from './structure.js';
import {gridOf, type Context} from './tables.js';
import {typedText} from './paragraph.js';
import {elementsIn, type Element} from './xml.js';

/** What holds blocks that are not shown, or that only repeat the headings. */
const notRead = ['tracked-changes', 'table-of-content', 'alphabetical-index'];

function blocksIn(parent: Element): Element[] {
	return elementsIn(parent, ['p', 'h', 'list-item', 'tbl', 'table', 'section', ...notRead]).flatMap((block) => {
		if (block.name === 'section') {
			return block.attributes.display === 'none' ? [] : blocksIn(block);
		}

		return notRead.includes(block.name) ? [] : block;
	});
}

function partsIn(body: Element, context: Context): {paragraphs: Line[]; tables: LaidRow[][]} {
	const blocks = blocksIn(body);
	allowance(mostRows, 'paragraphs')(blocks.length);
	const paragraphs: Line[] = [];
	const tables: LaidRow[][] = [];
	let last = 0;
	for (const block of blocks) {
		if (block.name === 'tbl' || block.name === 'table') {
			tables.push(laidOut(gridOf(block, last + 1, context), context.budget));
			last = tables.at(-1)!.at(-1)?.line ?? last;
		} else {
			paragraphs.push({line: ++last, text: typedText(block, context.styles)});
		}
	}

	return {paragraphs, tables};
}

/** Its main tables, unless they are small beside its paragraphs. */
export function documentContent(body: Element, context: Context): Table | string {
	const {paragraphs, tables} = partsIn(body, context);
	const lines = [...paragraphs, ...tables.flat()].sort((a, b) => a.line - b.line);
	const filled = lines.filter(({text}) => text !== '');
	const main = mainTables(tables, (a, b) => areAsWide(a, b) || firstNames(a) === firstNames(b));
	return main.flat().length * 3 > filled.length ? tableOf(main, filled) : lines.map(({text}) => text).join('\n');
}

const firstNames = (rows: readonly Row[]): string | undefined => rows.at(0)?.cells.slice(0, 2).join('\t');

/** The first table's header names the columns. The headers of the others are skipped here. */
function tableOf(tables: readonly LaidRow[][], lines: readonly Line[]): Table {
	const [first, ...later] = tables.map((rows): Structure => structureOf(rows));
	const laterHeaders = new Set(later.flatMap(({header}) => header ?? []));
	const skipped = [
		...skippedAround(tables.flat(), lines),
		...first.skipped,
		...later
			.flatMap(({skipped}) => skipped)
			.map((row): Skipped => (row.kind === 'title' ? {...row, kind: 'heading'} : row)),
		...[...laterHeaders].map(({line, text}): Skipped => ({line, text, kind: 'header'})),
	];
	const rows = [first, ...later].flatMap(({rows}) => rows).filter((row) => !laterHeaders.has(row));
	return {form: 'document', rows, skipped, headerLine: first.header?.line};
}
