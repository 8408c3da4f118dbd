// What `grade --output` keeps: each program's answers and log, and one table of all.
import {Failure} from '../../errors/failure.js';
import {isFile} from '../../system/folders.js';
import {baseName, pathIn} from '../../system/paths.js';
import {load, type LoadedList} from '../../system/read.js';
import {Inputs, makeFolder, removeFile, writeFile} from '../../system/write.js';
import {counted} from '../../text/phrases.js';
import {formatCsv} from '../../text/table.js';
import {fieldsOf, formatEnd, formatMark} from './format.js';
import type {Graded} from './grade-one.js';
import {answerName, hasPassed} from './mark.js';

const tableIn = (folder: string): string => pathIn(folder, 'grades.csv');

const rowsOf = (csv: string): string[] => csv.trimEnd().split(/\r?\n/).slice(1);

/** Whoever grades one late program into the folder of a whole class would lose the class's table. */
export async function refuseToLoseGrades(folder: string, programs: readonly string[]): Promise<void> {
	const table = tableIn(folder);
	if (!isFile(table)) {
		return;
	}

	const {bytes} = await load(table);
	const earlier = rowsOf(new TextDecoder().decode(bytes));
	const firstCells = rowsOf(
		formatCsv(
			['program'],
			programs.map((program) => ({program})),
		),
	);
	const lost = earlier.filter((row) => !firstCells.some((cell) => row.startsWith(`${cell},`)));
	// A student who tries one version after another has no table to lose.
	if (earlier.length > 1 && lost.length > 0) {
		throw new Failure(
			`${table} has the grades of ${counted(lost.length, 'other program')}. Name another folder, or delete that file`,
		);
	}
}

export class Records {
	private readonly names: string[];
	private readonly inputs: Inputs;
	private readonly rows: Array<Record<string, string | number | undefined> | undefined>;

	constructor(
		private readonly folder: string,
		programs: readonly string[],
		private readonly lists: readonly LoadedList[],
	) {
		makeFolder(folder);
		this.names = folderNames(programs);
		this.inputs = new Inputs([...programs, ...lists.map(({file}) => file)]);
		this.rows = programs.map(() => undefined);
	}

	/** The table is written anew each time, so that Ctrl+C loses no finished program. */
	keep(graded: Graded, place: number): void {
		const folder = pathIn(this.folder, this.names[place]);
		makeFolder(pathIn(folder, 'outputs'));
		for (const {list, answer} of graded.marks) {
			const file = pathIn(folder, answerName(list));
			if (answer) {
				writeFile(file, answer, this.inputs);
			} else {
				// An answer of an earlier run would pass for one of this run.
				removeFile(file, this.inputs);
			}
		}

		const verdicts = graded.marks.map((mark) => formatMark(mark)).join('') + formatEnd(graded);
		writeFile(pathIn(folder, 'verdicts.txt'), verdicts, this.inputs);
		writeFile(pathIn(folder, 'log.txt'), graded.log, this.inputs);

		const byList = graded.marks.map((mark) => [baseName(mark.list.file), hasPassed(mark) ? 1 : 0] as const);
		this.rows[place] = {...fieldsOf(graded), folder: this.names[place], ...Object.fromEntries(byList)};
		const columns = [
			'program',
			'passed',
			'lists',
			'interpreter',
			'problem',
			'folder',
			...this.lists.map(({file}) => baseName(file)),
		];
		const rows = this.rows.filter((row) => row !== undefined);
		writeFile(tableIn(this.folder), formatCsv(columns, rows), this.inputs);
	}
}

/** `class/ann/main.py` and `class/bo/main.py` give `ann-main-py` and `bo-main-py`. */
function folderNames(programs: readonly string[]): string[] {
	const paths = programs.map((file) => file.split(/[\\/]/));
	const isShared = (part: string, depth: number): boolean =>
		paths.every((parts) => parts[depth] === part && depth < parts.length - 1);
	const start = paths[0].findIndex((part, depth) => !isShared(part, depth));
	const taken = new Set<string>();
	return paths.map((parts) => {
		const stem = parts
			.slice(start)
			.flatMap((part) => part.split('.'))
			.filter(Boolean)
			.join('-');
		let name = stem;
		// Some disks take capitals and small letters for the same.
		for (let number = 2; taken.has(name.toLowerCase()); number++) {
			name = `${stem}-${number}`;
		}

		taken.add(name.toLowerCase());
		return name;
	});
}
