// The end of the process, once its command is done.
import fs from 'node:fs';
import process from 'node:process';
import {isatty} from 'node:tty';
import {write} from './output.js';

/** In milliseconds. It lets a user's operator finish a file that it is writing. */
const grace = 500;

// Both are taken at the start: a user's operator gets another `exit`, and a closed terminal is no longer known as one.
const exit = process.exit.bind(process);
const terminals = [0, 1, 2].filter((descriptor) => isatty(descriptor));

/** The process ends by itself if nothing is left to do. If a user's operator has left something running, this ends it. */
export function endWith(exitCode: number): void {
	process.exitCode = exitCode;
	process.on('exit', closeLostTerminals);
	// A slow reader must first have all the notices.
	write(process.stderr, '', () => {
		setTimeout(() => exit(exitCode), grace).unref();
	});
}

/** As it ends, Node resets the modes of each terminal that is still open, and aborts if that one has hung up. */
function closeLostTerminals(): void {
	for (const descriptor of terminals.filter((descriptor) => !isatty(descriptor))) {
		fs.closeSync(descriptor);
	}
}
