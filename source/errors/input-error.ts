import type {FlagValue} from '../text/flags.js';

/** Flags that might read a file otherwise. They are named only after they have been tried on it. */
export type Offers = {
	/** Goes between the message and the flags. */
	readonly lead: string;
	readonly choices: ReadonlyArray<{readonly options: Readonly<Record<string, FlagValue>>; readonly gives: string}>;
	/** Follows the message if none of them works. */
	readonly otherwise: string;
};

export type Fault = {
	readonly line?: number;
	readonly message: string;
	/** For a message such as `has only 1 word`, which goes on from the file's name: what to say where there is no file. */
	readonly subject?: string;
	readonly offers?: Offers;
};

/** Bytes that are not the file they should be. It carries every fault found, so that one edit can mend them all. */
export class InputError extends Error {
	override readonly name = 'InputError';
	readonly faults: readonly Fault[];

	/** `summary` says what was read, if that much is known. */
	constructor(
		faults: string | readonly Fault[],
		readonly summary?: string,
	) {
		const list = typeof faults === 'string' ? [{message: faults}] : faults;
		super(list[0].message);
		this.faults = list;
	}

	/** The first fault, for a place that names no file. */
	get sentence(): string {
		const {subject, message} = this.faults[0];
		return subject ? `${subject} ${message}` : message;
	}
}

/** `words.txt, line 3: …`, for faults and notices alike. */
export const locate = (file: string, {line, message}: Fault): string =>
	`${file}${line === undefined ? '' : `, line ${line}`}: ${message}`;

/** Why a reader refuses, or nothing if it does not. */
export function faultsOf(read: () => unknown): readonly Fault[] {
	try {
		read();
		return [];
	} catch (error) {
		if (error instanceof InputError) {
			return error.faults;
		}

		throw error;
	}
}

/** What a reader gives, or nothing if it refuses. Any other error is a bug, and is thrown on. */
export function unlessRefused<Value>(read: () => Value): Value | undefined {
	try {
		return read();
	} catch (error) {
		if (error instanceof InputError) {
			return undefined;
		}

		throw error;
	}
}
