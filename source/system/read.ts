import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import process from 'node:process';
import {largestFile, sizeLimitOf} from '../lists/decoding/decode.js';
import {locate, type Fault} from '../errors/input-error.js';
import {mostEntries, TooManyWordsError} from '../lists/entries/index.js';
import {parseWithSummary, parseWordList, type WordList} from '../lists/index.js';
import type {ReadOptions} from '../lists/reading.js';
import {naming} from '../errors/failure.js';
import {explained} from './causes.js';

/** A file's bytes, with its name put to whatever is said about them. */
export type Source = {
	readonly bytes: Uint8Array;
	readonly parse: <Value>(parser: (bytes: Uint8Array) => Value) => Value;
	readonly located: (notices: readonly Fault[]) => string[];
};

export type LoadedList = Omit<WordList, 'notices'> & {
	readonly file: string;
	readonly bytes: Uint8Array;
	readonly notices: readonly string[];
};

export const nameOf = (file: string): string => (file === '-' ? 'stdin' : file);

export async function loadList(file: string, options: ReadOptions): Promise<LoadedList> {
	return listFrom(file, await loadListSource(file, options), options);
}

export const loadListSource = async (file: string, options: ReadOptions): Promise<Source> =>
	load(file, (soFar) => hasTooManyWords(soFar, options));

export function listFrom(file: string, source: Source, options: ReadOptions): LoadedList {
	const list = source.parse((bytes) => parseWithSummary(bytes, options));
	return {
		...list,
		file,
		bytes: source.bytes,
		notices: source.located([...(list.summary ? [{message: list.summary}] : []), ...list.briefNotices]),
	};
}

export const sourceOf = (name: string, bytes: Uint8Array): Source => ({
	bytes,
	parse: (parser) => naming(name, () => parser(bytes)),
	located: (notices) => notices.map((notice) => locate(name, notice)),
});

export async function load(file: string, isEnough: (soFar: Uint8Array) => boolean = () => false): Promise<Source> {
	const name = nameOf(file);
	try {
		return sourceOf(name, await readBytes(file, isEnough));
	} catch (error) {
		throw explained(`read ${name}`, error);
	}
}

/** Stops as soon as it has enough to refuse, so that an endless stream ends too. */
async function readBytes(file: string, isEnough: (soFar: Uint8Array) => boolean): Promise<Uint8Array> {
	const stats = file === '-' ? undefined : fs.statSync(file);
	if (stats?.isFile() && stats.size <= largestFile) {
		return fs.readFileSync(file);
	}

	const chunks: Uint8Array[] = [];
	let size = 0;
	for await (const chunk of file === '-' ? process.stdin : fs.createReadStream(file)) {
		chunks.push(chunk as Uint8Array);
		size += chunks.at(-1)!.length;
		// Reading a long stream again at every chunk would be slow, and its size ends it soon enough.
		const isWorthTrying = !stats?.isFile() && size <= largestFile / 10;
		if (size > sizeLimitOf(chunks[0]) || (isWorthTrying && isEnough(Buffer.concat(chunks)))) {
			break;
		}
	}

	return Buffer.concat(chunks);
}

function hasTooManyWords(bytes: Uint8Array, options: ReadOptions): boolean {
	try {
		if (bytes.length > mostEntries(options)) {
			parseWordList(bytes, options);
		}

		return false;
	} catch (error) {
		// Other faults may only mean that the stream is in mid-line.
		return error instanceof TooManyWordsError;
	}
}
