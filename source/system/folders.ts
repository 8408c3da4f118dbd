// Where lists are found, and what their answers are called.
import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {Failure} from '../errors/failure.js';
import {explained} from './causes.js';
import {pathIn} from './paths.js';

const courseName = /^input(\d+)\.txt$/i;
const answerName = /^output\d|[.-]answer\.txt$/i;
const listName = /^[^.].*\.(?:txt|csv|tsv)$/i;

/** Relative to the bundle, whose files all lie in dist. */
export const bundled = (name: string): string => fileURLToPath(new URL(`../samples/${name}`, import.meta.url));

export const exists = (file: string): boolean => fs.existsSync(file);

function statsOf(file: string): fs.Stats | undefined {
	try {
		return fs.statSync(file);
	} catch {
		return undefined;
	}
}

export const isFolder = (file: string): boolean => statsOf(file)?.isDirectory() ?? false;
export const isFile = (file: string): boolean => statsOf(file)?.isFile() ?? false;

/** `input05.txt` gives `output05`, and `animals.csv` gives `animals`. */
export function answerStem(listFile: string): string {
	const {base, name} = path.parse(listFile);
	const number = courseName.exec(base)?.[1];
	return number === undefined ? name : `output${number}`;
}

export const answerPath = (folder: string, listFile: string): string => pathIn(folder, `${answerStem(listFile)}.txt`);

/** In numeric order, with a notice for each list that is left out. */
export type FoundLists = {readonly files: string[]; readonly notices: string[]};

/** A folder's `inputN.txt` files. */
export function courseLists(folder: string): FoundLists {
	const names = listNames(folder).filter((name) => !answerName.test(name));
	const files = names.filter((name) => courseName.test(name)).map((name) => pathIn(folder, name));
	if (files.length === 0) {
		throw new Failure(`${folder} holds no files named input1.txt, input2.txt, …`);
	}

	const skipped = names.filter((name) => !courseName.test(name));
	return {files, notices: skipped.map((name) => `${pathIn(folder, name)}: skipped, as it is not named inputN.txt`)};
}

/** A folder's `inputN.txt` files if it has any, and else all its text and CSV files but for answers. */
export function anyLists(folder: string): FoundLists {
	const names = listNames(folder).filter((name) => !answerName.test(name));
	if (names.length === 0) {
		throw new Failure(`${folder} holds no word lists (.txt, .csv or .tsv files)`);
	}

	const isCourseFolder = names.some((name) => courseName.test(name));
	return isCourseFolder ? courseLists(folder) : {files: names.map((name) => pathIn(folder, name)), notices: []};
}

/** The `outputN.txt` files in a folder that belong to none of these lists. */
export function answersWithoutList(folder: string, listFiles: readonly string[]): string[] {
	const expected = new Set(listFiles.map((file) => `${answerStem(file)}.txt`));
	return listNames(folder).filter((name) => /^output\d+\.txt$/i.test(name) && !expected.has(name.toLowerCase()));
}

/** Windows takes `Output1.txt` for `output1.txt`, so a program that was written there may use other capitals. */
export function answerInOtherCapitals(folder: string, listFile: string): string | undefined {
	return listNames(folder).find((name) => name.toLowerCase() === `${answerStem(listFile)}.txt`);
}

function listNames(folder: string): string[] {
	try {
		return fs
			.readdirSync(folder)
			.filter((name) => listName.test(name))
			.sort(new Intl.Collator('en', {numeric: true}).compare);
	} catch (error) {
		throw explained(`read the folder ${folder}`, error);
	}
}
