// Comma-, semicolon- and tab-separated files. Their cells are data, and lose nothing.
import {isBlank} from '../decoding/decode.js';
import {InputError} from '../../errors/input-error.js';
import {aboutList} from '../entries/index.js';
import {most} from '../rows/measures.js';
import type {Row, Table} from '../reading.js';
import libraries from '../libraries.cjs';
import type {Scan} from './scan.js';

const mostCells = 120_000;

export function csvTable({text, lines, comments}: Scan, delimiter: string): Omit<Table, 'form'> {
	const lastLine = lines.at(-1)?.line ?? 0;
	const raw = text.split('\n', lastLine + 20);
	const typed = new Map(lines.map((line) => [line.line, line]));
	// Numbers, bullets or bold type in front of most lines show that they were typed.
	const isTyped = most(lines, ({line, isMarked}) => isMarked === true || raw[line - 1].startsWith('*'));
	const source = (isTyped ? raw.map((_, place) => typed.get(place + 1)?.text ?? '') : raw).join('\n');
	if (source.split(delimiter, mostCells + 1).length > mostCells) {
		throw new InputError([aboutList(`has more than ${mostCells.toLocaleString('en')} cells`)]);
	}

	// `#1 planet,Mercury` and `#,Word,Clue` only look like comments.
	const asides = new Set(
		comments.filter(({text}) => !/^(?:"#|#\d|#(?=[,;\t])).*[,;\t]"?\w/.test(text)).map(({line}) => line),
	);
	const rows: Row[] = [];
	let line = 1;
	const keep = (cells: string[], {lines: end}: {lines: number}): undefined => {
		if (line <= lastLine + 1 && !asides.has(line) && !isBlank(cells.join(''))) {
			const found = typed.get(line) ?? {line, text: raw[line - 1]};
			rows.push({...found, isMarked: isTyped && found.isMarked, cells, glue: () => delimiter});
		}

		line = end + 1;
	};

	// People type a space after the delimiter, which would make the quotes of the next cell part of its text.
	const padding = new RegExp(`(?<=^(?:[^"\\n]{0,200}|"[^"\\n]{0,200}")${delimiter}) {1,4}(?=")`, 'gm');
	try {
		// eslint-disable-next-line @typescript-eslint/naming-convention
		const options = {delimiter, record_delimiter: '\n', relax_column_count: true, relax_quotes: true, on_record: keep};
		libraries.csv().parse(source.includes(`${delimiter} "`) ? source.replaceAll(padding, '') : source, options);
		return {rows};
	} catch {
		// The rest is parted roughly, so that this reading can still be weighed against the others.
		const rest = lines.flatMap((left) => (left.line < line ? [] : {...left, cells: left.text.split(delimiter)}));
		const fault = {line, message: 'a quotation mark opens here and is never closed'};
		return {rows: [...rows, ...rest], fault: rest.length > 0 ? fault : undefined};
	}
}
