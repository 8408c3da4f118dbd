// Paths as the system follows them.
// `path.resolve` and `path.join` fold `link/..` away as text, and so may name another file.
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';

const mostLinks = 40;

export const baseName = (file: string): string => path.basename(file);
export const endingOf = (file: string): string => path.extname(file).slice(1).toLowerCase();

/** Like `path.join`, but it keeps each `..`. */
export function pathIn(folder: string, name: string): string {
	const climbs = [folder, name].some((part) => part.split(/[\\/]/).includes('..'));
	return climbs ? `${folder.replace(/\/+$/, '') || '.'}${path.sep}${name}` : path.join(folder, name);
}

/** `out/a.txt` with the suffix `-2` is `out/a-2.txt`. */
export function withSuffix(file: string, suffix: string, ending = path.extname(file)): string {
	return file.slice(0, file.length - path.extname(file).length) + suffix + ending;
}

/** The number of our own open file that a followed path stands for, as `/dev/stderr` stands for 2. */
export function descriptorAt(place: string): number | undefined {
	const number = new RegExp(String.raw`^/(?:dev|proc/${process.pid}(?:/task/\d+)?)/fd/(\d+)$`).exec(place)?.[1];
	return number === undefined ? undefined : Number(number);
}

/** Where a write to this path would land: every link followed, even to a file or folder that is not there yet. */
export function followed(file: string, links = 0): string {
	const folder = path.dirname(file);
	if (folder === file) {
		return path.resolve(file);
	}

	const place = path.join(followed(folder, links), path.basename(file));
	if (descriptorAt(place) !== undefined || !fs.lstatSync(place, {throwIfNoEntry: false})?.isSymbolicLink()) {
		return place;
	}

	if (links >= mostLinks) {
		throw Object.assign(new Error('too many links'), {code: 'ELOOP'});
	}

	const target = fs.readlinkSync(place);
	return followed(path.isAbsolute(target) ? target : pathIn(path.dirname(place), target), links + 1);
}
