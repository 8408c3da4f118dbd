// The folder in which `grade` runs a program.
import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import {pathToFileURL} from 'node:url';
import {explained} from '../causes.js';
import type {LoadedList} from '../read.js';

/** More than any answer may have, so that a larger file is still refused as too large. */
const mostBytesRead = 1_100_000;
const mostFilesListed = 2000;

export type FileState = {readonly size: number; readonly stamp: string};

/** Files are named from the program's folder, as in `outputs/output1.txt`. */
export class Workspace {
	/** It lies inside another of ours, so that a file in `../outputs` is found and removed too. */
	readonly folder: string;
	readonly build: string;
	readonly program: string;
	/** The program's text. */
	readonly source: string;
	private readonly given: ReadonlySet<string>;

	constructor(root: string, program: string, lists: readonly LoadedList[]) {
		this.folder = path.join(root, 'around', 'program');
		this.build = path.join(root, 'build');
		this.program = path.join(this.folder, path.basename(program));
		try {
			fs.mkdirSync(this.build);
			fs.mkdirSync(path.join(this.folder, 'inputs'), {recursive: true});
			const bytes = fs.readFileSync(program);
			this.source = bytes.toString();
			fs.writeFileSync(this.program, bytes);
			for (const list of lists) {
				fs.writeFileSync(path.join(this.folder, 'inputs', path.basename(list.file)), list.bytes);
			}
		} catch (error) {
			throw explained(`copy ${program} and the lists to ${root}`, error);
		}

		this.given = new Set(this.files());
	}

	/** Only of a plain file: reading a pipe would wait for ever. */
	stateOf(name: string): FileState | undefined {
		const stats = unlessGone(() => fs.statSync(path.join(this.folder, name)));
		return stats?.isFile() ? {size: stats.size, stamp: `${stats.size} ${stats.mtimeMs} ${stats.ino}`} : undefined;
	}

	read(name: string): Uint8Array | undefined {
		const state = this.stateOf(name);
		return state && unlessGone(() => startOf(path.join(this.folder, name), Math.min(state.size, mostBytesRead)));
	}

	/** The files that the program has made. */
	newFiles(): string[] {
		const made = this.files().filter((name) => !this.given.has(name) && this.stateOf(name));
		return made.sort(new Intl.Collator('en', {numeric: true}).compare);
	}

	/** The user never sees our folders, so a message is clearer without them. */
	withoutPaths(text: string): string {
		return text
			.replaceAll(`${pathToFileURL(this.folder).href}/`, '')
			.replaceAll(this.folder + path.sep, '')
			.replaceAll(path.dirname(this.folder), '..');
	}

	private files(): string[] {
		const files: string[] = [];
		const folders = [path.dirname(this.folder)];
		for (const folder of folders) {
			const entries = unlessGone(() => fs.readdirSync(folder, {withFileTypes: true})) ?? [];
			for (const entry of entries.slice(0, Math.max(mostFilesListed - files.length - folders.length, 0))) {
				(entry.isDirectory() ? folders : files).push(path.join(folder, entry.name));
			}
		}

		return files.map((file) => path.relative(this.folder, file).replaceAll(path.sep, '/'));
	}
}

/** The program may remove or lock a file at any moment. */
function unlessGone<Value>(look: () => Value): Value | undefined {
	try {
		return look();
	} catch {
		return undefined;
	}
}

function startOf(file: string, length: number): Uint8Array {
	const descriptor = fs.openSync(file, 'r');
	try {
		const bytes = Buffer.alloc(length);
		return bytes.subarray(0, fs.readSync(descriptor, bytes));
	} finally {
		fs.closeSync(descriptor);
	}
}
