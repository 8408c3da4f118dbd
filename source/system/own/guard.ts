// Stands between a user's code and the process. It catches honest mistakes, and is no sandbox.
import type Crypto from 'node:crypto';
import {createRequire} from 'node:module';
import process from 'node:process';
import vm from 'node:vm';
import {describeThrow, operatorError, placeOf, Refusal} from '../../evolution/own/error.js';
import type {NamedOperator} from '../../evolution/own/names.js';
import {codeOf} from '../causes.js';
import {divertOthersOutput} from '../output.js';

export type Handling = {
	/** Gets all that the user's code prints, which must not mix with an answer or with the view. */
	readonly log: (text: string) => void;
	/** Gets each notice of a likely mistake, once. */
	readonly warn: (notice: string) => void;
	/** The seconds that one generation may take. The view needs a limit, since it can read keys only in between. */
	readonly timeLimit?: number;
};

type Usage = {calls: number; milliseconds: number};

/** In one generation. The usual time limit then leaves a run ten generations. */
const slowSeconds = 1;

const notices = {
	slow: `is slow: it took more than ${slowSeconds} s in one generation.`,
	chance: (source: string) => `uses ${source}(), so a seed will not repeat its run. Use the random() of the context.`,
	timer: 'starts a timer, which evocross cancels. An operator must do all its work before it returns.',
};

/** Where evocross's own code is, as stack traces name it. The bundle's files all lie in one folder. */
const ourFolder = new URL('.', import.meta.url).href;

const requireOnDemand = createRequire(import.meta.url);
const realExit = process.exit.bind(process);

/** The guard that ran last. It answers for what the user's code does later, as in a promise. */
let latest: Guard | undefined;

export class Guard {
	private readonly told = new Set<string>();
	/** In the present generation. */
	private readonly usage = new Map<NamedOperator, Usage>();
	private callStart: number | undefined;

	/** `running` is the operator that was loaded or called last. */
	constructor(
		public running: NamedOperator,
		readonly files: ReadonlySet<string>,
		private readonly handling: Handling,
	) {}

	/** Runs one generation, or the loading of the files. */
	readonly run = <Result>(work: () => Result): Result => {
		const {log, timeLimit} = this.handling;
		this.takeOverProcess();
		divertOthersOutput(log);
		this.usage.clear();
		this.callStart = undefined;
		const restore = this.replaceGlobals();
		try {
			const result = timeLimit === undefined ? work() : stoppedAfter(timeLimit, work);
			this.warnOfSlowness();
			return result;
		} catch (error) {
			throw codeOf(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? this.timeoutError(timeLimit!) : error;
		} finally {
			restore();
		}
	};

	readonly warn = (notice: string): void => {
		if (!this.told.has(notice)) {
			this.told.add(notice);
			this.handling.warn(notice);
		}
	};

	/** The same function, with its calls counted and timed under this operator's name. */
	watched<Values extends unknown[], Result>(
		operator: NamedOperator,
		action: (...values: Values) => Result,
	): (...values: Values) => Result {
		return (...values) => {
			this.running = operator;
			const start = performance.now();
			this.callStart = start;
			const result = action(...values);
			this.callStart = undefined;
			const {calls = 0, milliseconds = 0} = this.usage.get(operator) ?? {};
			this.usage.set(operator, {calls: calls + 1, milliseconds: milliseconds + performance.now() - start});
			return result;
		};
	}

	private get slowest(): [NamedOperator, Usage] | undefined {
		return [...this.usage].sort(([, a], [, b]) => b.milliseconds - a.milliseconds).at(0);
	}

	private warnOfSlowness(): void {
		const {slowest} = this;
		if (slowest && slowest[1].milliseconds > 1000 * slowSeconds) {
			this.warn(`${slowest[0].name}: ${notices.slow}`);
		}
	}

	/** A function that kept returning is slow, and not stuck. */
	private timeoutError(seconds: number): Error {
		const {slowest, callStart = Infinity} = this;
		const isStuck = performance.now() - callStart > (1000 * seconds) / 2;
		if (isStuck || !slowest) {
			return operatorError(this.running, `was stopped after ${seconds} s in one call. Is there an endless loop?`);
		}

		const [operator, {calls, milliseconds}] = slowest;
		const pace = `${Number((milliseconds / calls).toPrecision(2))} ms a call`;
		const limit = `the live view allows a generation ${seconds} s`;
		return operatorError(operator, `is too slow: it takes ${pace}, and ${limit}. Try a smaller --population`);
	}

	/** Gives the function that puts them back. */
	private replaceGlobals(): () => void {
		const {setTimeout} = globalThis;
		const warn = (notice: string): void => {
			this.warn(`${this.running.name}: ${notice}`);
		};

		const cancelledTimer = (): NodeJS.Timeout => {
			warn(notices.timer);
			return setTimeout(() => undefined).close();
		};

		const unseeded =
			<Values extends unknown[]>(name: string, source: (...values: Values) => unknown) =>
			(...values: Values): unknown => {
				warn(notices.chance(name));
				return source(...values);
			};

		// Not an import, which would slow down every start.
		const crypto = requireOnDemand('node:crypto') as typeof Crypto;
		const restorers = [
			replace(globalThis, {setTimeout: cancelledTimer, setInterval: cancelledTimer}),
			replace(process, {chdir: refuseChdir}),
			replace(Math, {random: unseeded('Math.random', Math.random)}),
			replace(crypto, {
				randomInt: unseeded('crypto.randomInt', crypto.randomInt),
				randomBytes: unseeded('crypto.randomBytes', crypto.randomBytes),
			}),
			// A message gets its line from the stack trace. The usual ten calls may all be inside Node or a library.
			replace(Error, {stackTraceLimit: 100}),
		];
		return () => {
			for (const restore of restorers) {
				restore();
			}
		};
	}

	/** For good, since a callback of the user's may run at any time. */
	private takeOverProcess(): void {
		if (!latest) {
			process.exit = refuseExit;
			process.on('uncaughtException', hearUncaught);
		}

		latest = this; // eslint-disable-line unicorn/no-this-assignment, @typescript-eslint/no-this-alias
	}
}

/**
A late error of the user's cannot spoil a run. It may have no line, as when a file could not be written.
An error from our own code is a bug, and is thrown on.
*/
function hearUncaught(error: unknown): void {
	const place = placeOf(error, latest!.files);
	const isFromOurCode = error instanceof Error && error.stack?.includes(ourFolder);
	if (!place && isFromOurCode && !(error instanceof Refusal)) {
		// Node ends a failed thread with this function.
		process.exit = realExit;
		process.off('uncaughtException', hearUncaught);
		process.nextTick(() => {
			throw error;
		});
	} else {
		latest!.warn(`${place ?? latest!.running.name}: after the operator had returned, it ${describeThrow(error)}`);
	}
}

function refuseExit(): never {
	throw new Refusal('called process.exit(), but an operator may not end evocross');
}

/** The lists would be read from another folder, and the answers written there. */
function refuseChdir(): never {
	throw new Refusal('called process.chdir(), but an operator may not change the folder. Use a path with __dirname');
}

/** Gives the function that puts the old values back. */
function replace(owner: Record<never, unknown>, values: Record<string, unknown>): () => void {
	const old = Object.fromEntries(Object.keys(values).map((key) => [key, Reflect.get(owner, key)]));
	Object.assign(owner, values);
	return () => Object.assign(owner, old);
}

let timer: {script: vm.Script; context: vm.Context} | undefined;

/** Only a script can be stopped from outside, so the work is called from one. */
function stoppedAfter<Result>(seconds: number, work: () => Result): Result {
	timer ??= {script: new vm.Script('work()'), context: vm.createContext({})};
	timer.context.work = work;
	return timer.script.runInContext(timer.context, {timeout: 1000 * seconds}) as Result;
}
