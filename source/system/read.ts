import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import process from 'node:process';
import type {Layout} from '../crossword/layout.js';
import {parseAnswer} from '../formats/answer.js';
import {largestFile} from '../formats/decode.js';
import {InputError, locate} from '../formats/input-error.js';
import {
	mostWords, parseWordList, TooManyWordsError, type Entry,
} from '../formats/word-list/index.js';
import type {LineForm} from '../formats/word-list/item.js';
import {explained, refusal} from './failure.js';

export type LoadedList = {
	readonly file: string;
	readonly title?: string;
	readonly entries: readonly Entry[];
	readonly words: readonly string[];
	readonly notices: readonly string[];
};

export const nameOf = (file: string): string => file === '-' ? 'stdin' : file;

export async function loadList(file: string, form: LineForm | undefined): Promise<LoadedList> {
	return naming(file, async () => {
		const bytes = await readBytes(file, soFar => hasTooManyWords(soFar, form));
		const {title, entries, notices} = parseWordList(bytes, form);
		return {
			file, title, entries, words: entries.map(({word}) => word), notices: notices.map(notice => locate(nameOf(file), notice)),
		};
	});
}

export async function loadAnswer(file: string, words: readonly string[]): Promise<{layout: Layout; notices: string[]}> {
	return naming(file, async () => {
		const {layout, notices} = parseAnswer(await readBytes(file, () => false), words);
		return {layout, notices: notices.map(notice => locate(nameOf(file), notice))};
	});
}

/** Stops as soon as it has enough to refuse, so that an endless stream ends too. */
async function readBytes(file: string, isEnough: (soFar: Uint8Array) => boolean): Promise<Uint8Array> {
	const stats = file === '-' ? undefined : fs.statSync(file);
	if (stats?.isFile() && stats.size <= largestFile) {
		return fs.readFileSync(file);
	}

	let bytes = Buffer.alloc(0);
	for await (const chunk of file === '-' ? process.stdin : fs.createReadStream(file)) {
		bytes = Buffer.concat([bytes, chunk as Uint8Array]);
		if (bytes.length > largestFile || (!stats?.isFile() && isEnough(bytes))) {
			break;
		}
	}

	return bytes;
}

function hasTooManyWords(bytes: Uint8Array, form: LineForm | undefined): boolean {
	try {
		if (bytes.length > mostWords) {
			parseWordList(bytes, form);
		}

		return false;
	} catch (error) {
		// Other faults may only mean that the stream is in mid-line.
		return error instanceof TooManyWordsError;
	}
}

/** Puts the file's name to whatever goes wrong while it is read. */
async function naming<Value>(file: string, read: () => Promise<Value>): Promise<Value> {
	try {
		return await read();
	} catch (error) {
		throw error instanceof InputError ? refusal(nameOf(file), error) : explained(`read ${nameOf(file)}`, error);
	}
}
