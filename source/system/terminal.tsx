// Hands the terminal to the view, and takes it back on every way out.
import {constants} from 'node:os';
import process from 'node:process';
import chalk from 'chalk';
import {render} from 'ink';
import type {ReactElement} from 'react';
import {App} from '../ui/app.js';
import type {Session} from '../ui/state/session.js';
import {allowsColour} from './environment.js';
import {Screen} from './screen.js';

/** The signals that would end the process with the terminal still in the view's modes. Each system has only some. */
const endingSignals = (
	['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGXCPU', 'SIGALRM', 'SIGVTALRM', 'SIGBREAK'] as const
).filter((signal) => signal in constants.signals);

export class Terminal {
	private readonly screen = new Screen();
	private session?: Session;
	private exitCode?: number;

	/** Shows the session until it is quit. Resolves with an exit code if a signal ended it. */
	async show(session: Session): Promise<number | undefined> {
		const {screen} = this;
		chalk.level = allowsColour() ? 1 : 0;
		this.session = session;
		for (const stream of [process.stdin, process.stdout]) {
			stream.on('error', () => {
				this.end('SIGHUP');
			});
		}

		process.on('exit', () => {
			screen.leave();
		});

		const app = (): ReactElement => <App session={session} columns={screen.columns} rows={screen.rows} />;
		screen.enter();
		process.on('SIGTSTP', this.suspendSelf);
		for (const signal of endingSignals) {
			process.on(signal, this.end);
		}

		// In debug mode Ink writes each frame whole and at once, with or without CI set.
		const ink = render(app(), {
			stdout: screen as unknown as NodeJS.WriteStream,
			debug: true,
			exitOnCtrlC: false,
			patchConsole: false,
		});
		const redraw = (): void => {
			ink.rerender(app());
			screen.repaint();
		};

		process.stdout.on('resize', redraw);
		process.on('SIGCONT', () => {
			// A `kill` of the stopped job comes with this signal, and must be heard first.
			setImmediate(() => {
				this.resume();
				redraw();
			});
		});
		try {
			await Promise.race([ink.waitUntilExit(), session.player.play()]);
			return this.exitCode;
		} finally {
			session.player.stop();
			screen.leave();
			ink.unmount();
		}
	}

	/**
	Raw mode turns Ctrl+Z into a plain key, so this does what the terminal would have:
	stop the whole job, `npm start` and all.
	*/
	readonly suspendJob = (): void => {
		this.suspend(0);
	};

	private readonly suspendSelf = (): void => {
		this.suspend(process.pid);
	};

	private readonly end = (signal: (typeof endingSignals)[number]): void => {
		this.exitCode ??= 128 + constants.signals[signal];
		this.session?.player.stop();
	};

	private suspend(target: number): void {
		if (process.platform === 'win32') {
			return;
		}

		this.screen.leave();
		withNoSignalCaught(() => {
			// The process stops here, until `fg`.
			process.kill(target, 'SIGTSTP');
			this.screen.enter();
		});
	}

	/** SIGSTOP cannot be caught, and while the job was stopped the shell has set the terminal's modes back. */
	private resume(): void {
		if (!this.session!.player.isStopped) {
			withNoSignalCaught(() => {
				this.screen.leave();
				this.screen.enter();
			});
		}
	}
}

/**
A job in the background is stopped when it asks for raw mode, so one that caught `kill` there would never get to act
on it. Hence no signal is caught, by Ink or by us, until the terminal is ours again.
*/
function withNoSignalCaught(takeTerminal: () => void): void {
	const caught = [...endingSignals, 'SIGTSTP' as const].flatMap((signal) =>
		process.listeners(signal).map((listener) => ({signal, listener})),
	);
	for (const {signal, listener} of caught) {
		process.off(signal, listener);
	}

	takeTerminal();
	for (const {signal, listener} of caught) {
		process.on(signal, listener);
	}
}
