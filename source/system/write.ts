// Files are written beside their target and then given its name, so a reader sees the old file or the new, never half
// of one.
// The usual packages for this ignore short writes, and so put half a file in place on a full disk.
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {isatty} from 'node:tty';
import {Failure} from '../errors/failure.js';
import {codeOf, explained} from './causes.js';
import {descriptorAt, followed, withSuffix} from './paths.js';
import {print} from './streams.js';

type Content = string | Uint8Array;

/** The files that a command reads, by device and inode, so that no link or spelling of a path gets past. */
export class Inputs {
	private readonly identities: Set<string | undefined>;

	constructor(files: readonly string[]) {
		this.identities = new Set(files.map((file) => identityOf(file)));
		this.identities.delete(undefined);
	}

	protect(target: string): void {
		if (this.identities.has(identityOf(target === '-' ? '/dev/stdout' : target))) {
			throw new Failure(`will not write ${target}: it is an input of this command`);
		}
	}
}

function identityOf(file: string): string | undefined {
	try {
		const stats = file === '-' ? fs.fstatSync(0, {bigint: true}) : fs.statSync(followed(file), {bigint: true});
		return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
	} catch {
		return undefined;
	}
}

function descriptorOf(output: string): number | undefined {
	try {
		return output === '-' ? 1 : descriptorAt(followed(output));
	} catch {
		return undefined;
	}
}

export function isTerminal(output: string): boolean {
	const descriptor = descriptorOf(output);
	if (descriptor !== undefined) {
		return isatty(descriptor);
	}

	return fs.existsSync(output) && /^\/dev\/(?:tty|pts\/|console)/.test(fs.realpathSync(output));
}

/** Whether this is no file that another could lie beside. */
export const isStream = (output: string): boolean => descriptorOf(output) !== undefined || output === '/dev/null';

/** To `--output` if it is given, and else to stdout. */
export async function deliver(text: Content, output: string | undefined, inputs: Inputs): Promise<void> {
	if (output === undefined || descriptorOf(output) === 1) {
		await print(text);
	} else {
		writeFile(output, text, inputs);
	}
}

/** Replaces whatever is there, unless it is an input. Returns the name used. */
export function writeFile(file: string, text: Content, inputs: Inputs): string {
	inputs.protect(file);
	if (file.endsWith('/') || file.endsWith(path.sep)) {
		throw new Failure(`cannot write ${file}: it names a folder, not a file`);
	}

	try {
		const target = followed(file);
		const descriptor = descriptorAt(target);
		const old = fs.statSync(target, {throwIfNoEntry: false});
		// An open file such as /dev/stderr, a device or a pipe must be written to, not replaced.
		if (descriptor !== undefined || (old && !old.isFile())) {
			fs.writeFileSync(descriptor ?? target, text);
			return file;
		}

		if (old) {
			fs.accessSync(target, fs.constants.W_OK);
		}

		withDraft(path.dirname(target), text, old?.mode, (draft) => {
			if (old) {
				ifSupported(() => {
					fs.chmodSync(draft, old.mode);
				});
			}

			fs.renameSync(draft, target);
		});
		return file;
	} catch (error) {
		throw explained(`write ${file}`, error);
	}
}

/** Never overwrites: after `output7.txt` comes `output7-2.txt`. Returns the name used. */
export function writeNewFile(file: string, text: Content): string {
	try {
		return withDraft(followed(path.dirname(file)), text, undefined, (draft) => {
			for (let number = 1; ; number++) {
				const candidate = number === 1 ? file : withSuffix(file, `-${number}`);
				if (claim(draft, candidate)) {
					return candidate;
				}
			}
		});
	} catch (error) {
		throw explained(`write ${file}`, error);
	}
}

export function removeFile(file: string, inputs: Inputs): void {
	inputs.protect(file);
	try {
		fs.rmSync(file, {force: true});
	} catch (error) {
		throw explained(`remove ${file}`, error);
	}
}

export function makeFolder(folder: string): void {
	try {
		fs.mkdirSync(folder, {recursive: true});
		fs.accessSync(folder, fs.constants.W_OK);
	} catch (error) {
		throw explained(`write into ${folder}`, error);
	}
}

/** A hard link takes a name only if it is free. FAT sticks have none, so there the check is a step of its own. */
function claim(draft: string, name: string): boolean {
	try {
		fs.linkSync(draft, name);
	} catch (error) {
		if (codeOf(error) === 'EEXIST' || fs.existsSync(name)) {
			return false;
		}

		fs.renameSync(draft, name);
	}

	return true;
}

/**
USB sticks and network mounts refuse some steps that a save can do without. A full or failing disk is still an error.
*/
function ifSupported(step: () => void): void {
	try {
		step();
	} catch (error) {
		if (!['EPERM', 'EACCES', 'EINVAL', 'ENOSYS', 'ENOTSUP', 'EOPNOTSUPP'].includes(codeOf(error) ?? '')) {
			throw error;
		}
	}
}

function withDraft<Value>(
	folder: string,
	text: Content,
	mode: number | undefined,
	publish: (draft: string) => Value,
): Value {
	const draft = path.join(folder, `.evocross-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
	if (!fs.existsSync(folder)) {
		fs.mkdirSync(folder, {recursive: true});
	}

	const descriptor = fs.openSync(draft, 'wx', mode);
	try {
		try {
			fs.writeFileSync(descriptor, text);
			ifSupported(() => {
				fs.fsyncSync(descriptor);
			});
		} finally {
			fs.closeSync(descriptor);
		}

		return publish(draft);
	} finally {
		fs.rmSync(draft, {force: true});
	}
}
