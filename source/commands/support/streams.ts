import process from 'node:process';
import {printable} from '../../formats/text.js';
import {
	codeOf, exitCodes, explained, Failure,
} from './failure.js';

let progressShown = false;

/** Writes a result, and waits for a slow reader so that output never piles up in memory. */
export async function print(text: string): Promise<void> {
	clearProgress();
	const {stdout} = process;
	if (stdout.listenerCount('error') === 0) {
		stdout.on('error', endOnOutputError);
	}

	await new Promise(resolve => {
		stdout.write(text, resolve);
	});
}

/** A reader that has seen enough (`| head`) is no fault. */
function endOnOutputError(error: unknown): void {
	const closed = codeOf(error) === 'EPIPE';
	if (!closed) {
		tell((explained('write to stdout', error) as Error).message);
	}

	process.exit(closed ? undefined : exitCodes.badInput); // eslint-disable-line unicorn/no-process-exit
}

/** A notice or an error. Everything for stderr passes here, so no file name or word can steer the terminal. */
export function tell(...lines: readonly string[]): void {
	const {stderr} = process;
	if (stderr.listenerCount('error') === 0) {
		// With stderr gone there is nobody to tell, and the results still matter.
		stderr.on('error', () => undefined);
	}

	for (const line of lines) {
		clearProgress();
		stderr.write(`${printable(line)}\n`);
	}
}

/** Tells of a failure so that the caller can go on with its next file. Any other error is a bug, and is thrown on. */
export function tellFailure(error: unknown): Failure {
	if (!(error instanceof Failure)) {
		throw error;
	}

	tell(...error.lines);
	return error;
}

/** A one-line bar on a terminal's stderr, and nothing elsewhere. */
export function showProgress(done: number, total: number, label: string): void {
	const {stderr} = process;
	if (stderr.isTTY) {
		const width = 24;
		const filled = Math.round(width * done / total);
		const line = `${'█'.repeat(filled)}${'░'.repeat(width - filled)} ${done}/${total} ${printable(label)}`;
		stderr.write(`\r${line.slice(0, (stderr.columns || 80) - 1)}\u001B[K`);
		progressShown = true;
	}
}

function clearProgress(): void {
	if (progressShown) {
		process.stderr.write('\r\u001B[K');
		progressShown = false;
	}
}
