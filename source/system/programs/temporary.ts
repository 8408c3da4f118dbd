import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {onExit} from 'signal-exit';
import {explained} from '../causes.js';

/** Gives a fresh folder to some work, and removes it afterwards, also after Ctrl+C. */
export async function inTemporaryFolder<Value>(work: (folder: string) => Promise<Value>): Promise<Value> {
	const folder = create();
	const remove = (): void => {
		try {
			fs.rmSync(folder, {recursive: true, force: true, maxRetries: 3});
		} catch {
			// A program may have made a file that cannot be removed. That does not change its result.
		}
	};

	// Last, so that the program in it has been stopped.
	const forget = onExit(remove, {alwaysLast: true});
	try {
		return await work(folder);
	} finally {
		remove();
		forget();
	}
}

function create(): string {
	try {
		return fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'evocross-')));
	} catch (error) {
		throw explained(`make a folder in ${os.tmpdir()}`, error);
	}
}
