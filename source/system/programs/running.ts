// A user's program while it runs. It never waits on us, and never outlives us.
import {setTimeout as delay} from 'node:timers/promises';
import {execa} from 'execa';
import {onExit} from 'signal-exit';
import {isWindows, killGroup, killTree} from './kill.js';
import {Log} from './log.js';

export type Launch = {readonly command: readonly string[]; readonly folder: string};

export type Ending = {
	readonly exitCode?: number;
	readonly signal?: string;
	/** The system's error code, if the program could not be started. */
	readonly refusal?: string;
	readonly wasStopped: boolean;
	/** What it printed on stdout and stderr together, and on stderr alone. */
	readonly printed: string;
	readonly errors: string;
};

type Wiring = {
	/** Without it, stdin is empty. */
	readonly input?: string;
	readonly onOutput?: (text: string) => void;
};

/* eslint-disable @typescript-eslint/naming-convention */
const environment = {
	// Into a pipe, Python would hold its output back, and on Windows would fail on most letters.
	PYTHONUNBUFFERED: '1',
	PYTHONIOENCODING: 'utf8:replace',
	PYTHONDONTWRITEBYTECODE: '1',
};
/* eslint-enable @typescript-eslint/naming-convention */

/** For the last output to arrive, in milliseconds. A process that got away could hold the pipes open for ever. */
const drainTime = 2000;

export class Running {
	readonly ended: Promise<Ending>;
	private leader?: number;
	private wasStopped = false;
	private hasEnded = false;
	private wake?: () => void;

	constructor(launch: Launch, wiring: Wiring = {}) {
		this.ended = this.run(launch, wiring);
	}

	async endsWithin(seconds: number): Promise<boolean> {
		if (!this.hasEnded) {
			await new Promise<void>((resolve) => {
				const timer = setTimeout(resolve, seconds * 1000);
				this.wake = () => {
					clearTimeout(timer);
					resolve();
				};
			});
		}

		return this.hasEnded;
	}

	/** Does nothing to a program that has ended. */
	async stop(): Promise<Ending> {
		this.kill();
		return this.ended;
	}

	private kill(): void {
		if (this.leader !== undefined) {
			this.wasStopped = true;
			killTree(this.leader);
		}
	}

	private async run({command: [file, ...rest], folder}: Launch, {input, onOutput}: Wiring): Promise<Ending> {
		const forget = onExit(() => {
			this.kill();
		});
		// Detached, it leads a group of its own, which its children join.
		const child = execa(file, rest, {
			cwd: folder,
			env: environment,
			input: input ?? '',
			detached: !isWindows,
			buffer: false,
			reject: false,
		});
		const [printed, errors] = [new Log(), new Log()];
		const {pid, stdout, stderr} = child;
		this.leader = pid;
		stdout.setEncoding('utf8').on('data', (text: string) => {
			printed.add(text);
			onOutput?.(text);
		});
		stderr.setEncoding('utf8').on('data', (text: string) => {
			printed.add(text);
			errors.add(text);
		});
		void child.once('exit', async () => {
			this.leader = undefined;
			killGroup(pid!);
			await delay(drainTime, undefined, {ref: false});
			for (const stream of child.stdio) {
				stream?.destroy();
			}
		});

		const {exitCode, signal, code} = await child;
		forget();
		this.hasEnded = true;
		this.wake?.();
		const refusal = pid === undefined ? code : undefined;
		return {exitCode, signal, refusal, wasStopped: this.wasStopped, printed: printed.text, errors: errors.text};
	}
}

/** For a step that should be short, such as compiling. */
export async function runToEnd(launch: Launch): Promise<Ending> {
	const mostSeconds = 120;
	const running = new Running(launch);
	await running.endsWithin(mostSeconds);
	return running.stop();
}
