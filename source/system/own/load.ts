// Loads the operators whose files the options name.
import {describeValue, operatorError, placeOf, Refusal, type OperatorError} from '../../evolution/own/error.js';
import type {NamedOperator, OwnFunctions, OwnOperators} from '../../evolution/own/names.js';
import {explained} from '../causes.js';
import {endingOf} from '../paths.js';
import {Guard, type Handling} from './guard.js';
import {UsersFiles} from './module.js';

type Operator = (...values: never[]) => unknown;

const otherLanguages = new Map([
	['py', 'Python'],
	['java', 'Java'],
	['ts', 'TypeScript'],
	['mts', 'TypeScript'],
	['cts', 'TypeScript'],
]);

/** Reads the files as they are now. Throws an `OperatorError` if one does not give a function. */
export function loadOperators(named: readonly NamedOperator[], handling: Handling): OwnOperators | undefined {
	if (named.length === 0) {
		return undefined;
	}

	const files = new UsersFiles();
	const guard = new Guard(named[0], files.names, handling);
	const start = (): OwnFunctions => {
		const functions = named.map((operator): [string, Operator] => {
			guard.running = operator;
			return [operator.name, guard.watched(operator, exportOf(operator, files))];
		});
		return new Map(functions);
	};

	// The start that proves the files sound serves the first run.
	const unused = [guard.run(start)];
	return {
		named,
		files: files.names,
		functionsForRun: () => unused.pop() ?? start(),
		guard: guard.run,
		warn: guard.warn,
	};
}

function exportOf(named: NamedOperator, files: UsersFiles): Operator {
	let exported: unknown;
	try {
		exported = files.run(named.name, new Map());
	} catch (error) {
		throw loadError(named, error, files);
	}

	const operator = typeof exported === 'function' ? exported : (exported as {default?: unknown} | undefined)?.default;
	if (typeof operator !== 'function') {
		const fault = 'needs "export default function …" or "module.exports = function …"';
		throw languageError(named) ?? operatorError(named, fault);
	}

	return operator as Operator;
}

function loadError(named: NamedOperator, error: unknown, {names}: UsersFiles): OperatorError {
	const isFromSystem = (error as NodeJS.ErrnoException | undefined)?.syscall !== undefined;
	if (isFromSystem && placeOf(error, names) === undefined) {
		return operatorError(named, (explained('read it', error) as Error).message);
	}

	const fault = error instanceof Refusal ? error.message : `does not load: ${describeValue(error).split('\n')[0]}`;
	return languageError(named) ?? operatorError(named, fault, error, names);
}

/** Only for a file that has failed, since plain JavaScript works under any name. */
function languageError(named: NamedOperator): OperatorError | undefined {
	const language = otherLanguages.get(endingOf(named.name));
	return language ? operatorError(named, `is ${language}, but an operator must be plain JavaScript`) : undefined;
}
