import process from 'node:process';
import {stripVTControlCharacters} from 'node:util';
import {printable} from '../text/escape.js';
import {Failure} from '../errors/failure.js';
import {isScreen} from './environment.js';
import {codeOf, explained} from './causes.js';
import {write} from './output.js';

let progressShown = false;
let readerGone = false;

/** Whether stdout's reader has seen enough (`| head`). That is no fault, but there is no point in going on. */
export const isReaderGone = (): boolean => readerGone;

/** Writes a result, and waits for a slow reader so that output never piles up in memory. */
export async function print(text: string | Uint8Array): Promise<void> {
	clearProgress();
	const error = await new Promise((resolve) => {
		write(process.stdout, text, resolve);
	});
	readerGone ||= codeOf(error) === 'EPIPE';
	if (error && !readerGone) {
		throw explained('write to stdout', error);
	}
}

/** A notice or an error. Everything for stderr passes here, so no file name or word can steer the terminal. */
export function tell(...lines: readonly string[]): void {
	for (const line of lines) {
		clearProgress();
		write(process.stderr, `${printable(line)}\n`);
	}
}

/** What a user's operator has printed. Its colours are dropped. */
export function tellLogged(text: string): void {
	tell(...linesLogged(text));
}

const toldOnce = new Set<string>();

/** For a notice that many runs or threads may give. */
export function tellOnce(notice: string): void {
	tell(...(toldOnce.has(notice) ? [] : [notice]));
	toldOnce.add(notice);
}

export const linesLogged = (text: string): string[] =>
	stripVTControlCharacters(text)
		.replace(/\r?\n$/, '')
		.replaceAll('\t', '  ')
		.split(/\r?\n/);

/** Tells of a failure so that the caller can go on with its next file. Any other error is a bug, and is thrown on. */
export function tellFailure(error: unknown): Failure {
	if (!(error instanceof Failure)) {
		throw error;
	}

	tell(...error.lines);
	return error;
}

export function showProgress(done: number, total: number, label: string): void {
	const width = 24;
	const filled = Math.round((width * done) / total);
	showStatus(`${'█'.repeat(filled)}${'░'.repeat(width - filled)} ${done}/${total} ${label}`);
}

/** One line that the next replaces, on a terminal's stderr. Elsewhere nothing is written. */
export function showStatus(line: string): void {
	const {stderr} = process;
	if (isScreen(stderr)) {
		write(stderr, `\r${printable(line).slice(0, (stderr.columns || 80) - 1)}\u001B[K`);
		progressShown = true;
	}
}

function clearProgress(): void {
	if (progressShown) {
		write(process.stderr, '\r\u001B[K');
		progressShown = false;
	}
}
