// The one way to read an answer file. A command then decides how much of a wrong format it will take.
import {InputError, type Fault} from '../errors/input-error.js';
import type {Entry} from '../lists/entries/index.js';
import {parseAnswer, type ParsedAnswer} from './answer.js';
import {describeNoAnswer, readLoosely} from './loose-answer.js';

export type AnswerReading = {
	/** The layout, which may be found even in a file with faults. */
	readonly found?: ParsedAnswer;
	/** Why `check` and `export` refuse the file. There are none if they accept it. */
	readonly faults: readonly Fault[];
	/** The file is empty, or has only a message. */
	readonly isNoAnswer?: boolean;
};

export function readAnswer(bytes: Uint8Array, entries: readonly Entry[], mayLeaveOut: boolean): AnswerReading {
	const words = entries.map(({word}) => word);
	try {
		return {found: parseAnswer(bytes, words, mayLeaveOut), faults: []};
	} catch (error) {
		if (!(error instanceof InputError)) {
			throw error;
		}

		const nothing = describeNoAnswer(bytes);
		return nothing
			? {faults: [{message: `no answer: ${nothing}`}], isNoAnswer: true}
			: {found: readLoosely(bytes, words, mayLeaveOut), faults: error.faults};
	}
}

/** The layout, in whatever format it was written. */
export function foundLayout({found, faults}: AnswerReading): ParsedAnswer {
	if (!found) {
		throw new InputError(faults);
	}

	return found;
}

/** The layout of a file without faults. */
export const acceptedLayout = ({found, faults}: AnswerReading): ParsedAnswer =>
	foundLayout({found: faults.length === 0 ? found : undefined, faults});
