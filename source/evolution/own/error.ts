import {Failure} from '../../errors/failure.js';
import {quoted} from '../../text/phrases.js';
import type {NamedOperator, OperatorKind} from './names.js';

/** A user's operator did not load, threw, or returned the wrong thing. */
export class OperatorError extends Failure {}

/** Thrown at a user's code in place of something that it may not do. The message says what that was. */
export class Refusal extends Error {}

const expected: Record<OperatorKind, string> = {
	fitness: 'A fitness takes (words, context) and returns a finite number',
	selection: 'A selection takes (fitnesses, context) and returns a parent’s index',
	crossover: 'A crossover takes (mother, father, context) and returns the child’s words',
	mutation: 'A mutation takes (words, context) and returns the words',
};

/** `./mine.js, line 3: threw TypeError: …. A mutation takes …` */
export function operatorError(
	{kind, name}: NamedOperator,
	fault: string,
	thrown?: unknown,
	files: Iterable<string> = [],
): OperatorError {
	const sentence = /[.?]$/.test(fault) ? fault : `${fault}.`;
	const message = `${placeOf(thrown, files) ?? name}: ${sentence} ${expected[kind]}.`;
	return Object.assign(new OperatorError(message), {cause: thrown});
}

/** `./helper.js, line 3`: the innermost place of a stack trace that is in one of these files. */
export function placeOf(thrown: unknown, files: Iterable<string>): string | undefined {
	const stack = thrown instanceof Error ? (thrown.stack ?? '') : '';
	const places = [...files].flatMap((file) => {
		const index = stack.indexOf(`${file}:`);
		const line = /^\d+/.exec(stack.slice(index + file.length + 1))?.[0];
		return index === -1 ? [] : {index, text: line ? `${file}, line ${line}` : file};
	});
	return places.sort((a, b) => a.index - b.index).at(0)?.text;
}

export const describeThrow = (thrown: unknown): string =>
	thrown instanceof Refusal ? thrown.message : `threw ${describeValue(thrown)}`;

/** With the usual cause of a number that is not finite. */
export function describeNonFitness(value: unknown): string {
	if (typeof value !== 'number') {
		return describeValue(value);
	}

	return Number.isNaN(value)
		? 'NaN. Is there a 0 / 0, a missing value, or a sum with an object such as violations?'
		: `${value}. Is there a division by 0?`;
}

/** Any value in a few words, for a message. */
export function describeValue(value: unknown): string {
	if (value instanceof Error) {
		return `${value.name}: ${value.message}`;
	}

	if (Array.isArray(value)) {
		return `an array of ${value.length}`;
	}

	if (typeof value === 'string') {
		return `the text ${quoted(value)}`;
	}

	const names: Record<string, string | undefined> = {undefined: 'nothing', function: 'a function', object: 'an object'};
	return value === null ? 'null' : (names[typeof value] ?? String(value)); // eslint-disable-line @typescript-eslint/no-base-to-string
}
