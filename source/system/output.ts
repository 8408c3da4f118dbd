// The one way to stdout and stderr, so that what evocross writes can be told from what a user's code prints.
import {Buffer} from 'node:buffer';
import process from 'node:process';

type Chunk = string | Uint8Array;
type Write = NodeJS.WriteStream['write'];

/** For each diverted `write`, the real one. */
const realWrites = new WeakMap<Write, Write>();
let othersLog: (text: string) => void;

export function write(stream: NodeJS.WriteStream, chunk: Chunk, done?: (error: unknown) => void): void {
	// A stream with no error listener would end the process with a stack trace.
	if (stream.listenerCount('error') === 0) {
		stream.on('error', () => undefined);
	}

	const realWrite: (chunk: Chunk, done?: (error: unknown) => void) => void =
		realWrites.get(stream.write) ?? stream.write;
	realWrite.call(stream, chunk, done);
}

/** From now on, all that other code prints goes to `log`. That is never undone, since a callback may print at any time. */
export function divertOthersOutput(log: (text: string) => void): void {
	othersLog = log;
	for (const stream of [process.stdout, process.stderr].filter(({write}) => !realWrites.has(write))) {
		// Each stream needs a function of its own, by which its real one is found.
		const diverted = (chunk: Chunk): boolean => logOthers(chunk);
		waitForReader(stream);
		realWrites.set(diverted, stream.write);
		stream.write = diverted;
	}
}

function logOthers(chunk: Chunk): boolean {
	othersLog(typeof chunk === 'string' ? chunk : Buffer.from(chunk).toString());
	return true;
}

/**
Node keeps in memory what a full pipe will not take, and writes none of it while a search holds the thread.
It has no public way to wait instead, though it does so itself for terminals, and for pipes on Windows.
*/
function waitForReader(stream: NodeJS.WriteStream): void {
	(stream as {_handle?: {setBlocking?: (isBlocking: boolean) => void}})._handle?.setBlocking?.(true);
}
