// Loads the operators whose files the options name.
import process from 'node:process';
import vm from 'node:vm';
import {describeValue, operatorError} from '../../evolution/own/error.js';
import type {NamedOperator, OwnOperators} from '../../evolution/own/names.js';
import {codeOf, explained} from '../causes.js';
import {runModule} from './module.js';

export type Handling = {
	/** Gets all that the user's code prints, which must not mix with an answer or with the view. */
	readonly log: (text: string) => void;
	/** The seconds that one generation may take. The view needs a limit, since it can read keys only in between. */
	readonly timeLimit?: number;
};

type Operator = (...values: never[]) => unknown;

/** Reads the files as they are now. Throws an `OperatorError` if one does not give a function. */
export function loadOperators(
	operators: readonly NamedOperator[],
	{log, timeLimit}: Handling,
): OwnOperators | undefined {
	if (operators.length === 0) {
		return undefined;
	}

	let running = operators[0];
	const guard = <Result>(work: () => Result): Result => {
		const limited = timeLimit === undefined ? work : (): Result => within(timeLimit, work);
		try {
			return withOutputTo(log, () => withLongTraces(limited));
		} catch (error) {
			const fault = `was stopped after ${timeLimit} s. Is there an endless loop?`;
			throw codeOf(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? operatorError(running.kind, running.name, fault) : error;
		}
	};

	const load = (named: NamedOperator): [string, Operator] => {
		running = named;
		const operator = guard(() => exportOf(named));
		const noted: Operator = (...values) => {
			running = named;
			return operator(...values);
		};

		return [named.name, noted];
	};

	return {named: operators, functions: new Map(operators.map((named) => load(named))), guard};
}

function exportOf({kind, name}: NamedOperator): Operator {
	let exported: unknown;
	try {
		exported = runModule(name);
	} catch (error) {
		const isUnreadable = (error as NodeJS.ErrnoException | undefined)?.syscall !== undefined;
		const cause = isUnreadable ? (explained('read it', error) as Error).message : describeValue(error).split('\n')[0];
		throw operatorError(kind, name, isUnreadable ? cause : `does not load: ${cause}`, error);
	}

	const operator = typeof exported === 'function' ? exported : (exported as {default?: unknown} | undefined)?.default;
	if (typeof operator !== 'function') {
		throw operatorError(kind, name, 'needs "export default function …" or "module.exports = function …"');
	}

	return operator as Operator;
}

/** A message gets its line from the stack trace. The usual ten calls may all be inside Node or a library. */
function withLongTraces<Result>(work: () => Result): Result {
	const usual = Error.stackTraceLimit;
	Error.stackTraceLimit = 100;
	try {
		return work();
	} finally {
		Error.stackTraceLimit = usual;
	}
}

function withOutputTo<Result>(log: Handling['log'], work: () => Result): Result {
	const streams = [process.stdout, process.stderr];
	const writes = streams.map(({write}) => write);
	const restore = (): void => {
		for (const [place, stream] of streams.entries()) {
			stream.write = writes[place];
		}
	};

	const capture = (): void => {
		for (const stream of streams) {
			stream.write = write;
		}
	};

	// `log` may itself write to one of the streams.
	const write = (text: string | Uint8Array): boolean => {
		restore();
		log(String(text));
		capture();
		return true;
	};

	capture();
	try {
		return work();
	} finally {
		restore();
	}
}

let timer: {script: vm.Script; context: vm.Context} | undefined;

/** Only a script can be stopped from outside, so the work is called from one. */
function within<Result>(seconds: number, work: () => Result): Result {
	timer ??= {script: new vm.Script('work()'), context: vm.createContext({})};
	timer.context.work = work;
	return timer.script.runInContext(timer.context, {timeout: 1000 * seconds}) as Result;
}
