import {InputError, locate, type Fault} from './input-error.js';

export const exitCodes = {valid: 0, notValid: 1, badInput: 2} as const;

/** Something a user can cause and mend. It is shown as its lines alone, never with a stack. */
export class Failure extends Error {
	override readonly name = 'Failure';
	readonly lines: readonly string[];

	constructor(
		lines: string | readonly string[],
		readonly exitCode: number = exitCodes.badInput,
	) {
		super([lines].flat().join('; '));
		this.lines = [lines].flat();
	}
}

/** What an action gives, or the failure that stopped it. Any other error is a bug, and is thrown on. */
export function orFailure<Value>(action: () => Value): Value | Failure {
	try {
		return action();
	} catch (error) {
		if (error instanceof Failure) {
			return error;
		}

		throw error;
	}
}

const mostFaultsShown = 200;

/** A file's faults, each with the file's name. */
export function failureOf(name: string, faults: readonly Fault[]): Failure {
	// The last fault is kept, since it may name the way out.
	const hidden = faults.length - mostFaultsShown - 1;
	const gap = {message: `${hidden} more faults are not shown`};
	const shown = hidden > 0 ? [...faults.slice(0, mostFaultsShown), gap, faults.at(-1)!] : faults;
	return new Failure(shown.map((fault) => locate(name, fault)));
}

/** Runs a reader, and puts the name of what it reads to each of its faults. */
export function naming<Value>(name: string, read: () => Value): Value {
	try {
		return read();
	} catch (error) {
		throw error instanceof InputError ? failureOf(name, error.faults) : error;
	}
}
