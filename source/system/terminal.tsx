// Hands the terminal to the view, and takes it back on every way out.
import {constants} from 'node:os';
import process from 'node:process';
import chalk from 'chalk';
import {render} from 'ink';
import type {ReactElement} from 'react';
import {App} from '../ui/app.js';
import type {Session} from '../ui/state/session.js';
import {Screen} from './screen.js';

const endingSignals = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

export class Terminal {
	private readonly screen = new Screen();

	/** Shows the session until it is quit. Resolves with an exit code if a signal ended it. */
	async show(session: Session): Promise<number | undefined> {
		const {screen} = this;
		// Chalk ignores NO_COLOR, and takes CI to mean that nobody is watching.
		chalk.level = (process.env.NO_COLOR ?? '') === '' && process.env.FORCE_COLOR !== '0' ? 1 : 0;

		let exitCode: number | undefined;
		const end = (signal: typeof endingSignals[number]): void => {
			exitCode ??= 128 + constants.signals[signal];
			session.player.stop();
		};

		for (const signal of endingSignals) {
			process.on(signal, end);
		}

		for (const stream of [process.stdin, process.stdout]) {
			stream.on('error', () => {
				end('SIGHUP');
			});
		}

		process.on('SIGTSTP', this.suspendSelf);
		process.on('exit', () => {
			screen.leave();
		});

		const app = (): ReactElement => <App session={session} columns={screen.columns} rows={screen.rows}/>;
		screen.enter();
		// In debug mode Ink writes each frame whole and at once, with or without CI set.
		const ink = render(app(), {
			stdout: screen as unknown as NodeJS.WriteStream, debug: true, exitOnCtrlC: false, patchConsole: false,
		});
		const redraw = (): void => {
			ink.rerender(app());
			screen.repaint();
		};

		process.stdout.on('resize', redraw);
		process.on('SIGCONT', redraw);
		try {
			await Promise.race([ink.waitUntilExit(), session.player.play()]);
			return exitCode;
		} finally {
			session.player.stop();
			screen.leave();
			ink.unmount();
		}
	}

	/** Raw mode turns Ctrl+Z into a plain key, so this does what the terminal would have: stop the whole job, `npm start` and all. */
	readonly suspendJob = (): void => {
		this.suspend(0);
	};

	private readonly suspendSelf = (): void => {
		this.suspend(process.pid);
	};

	private suspend(target: number): void {
		if (process.platform === 'win32') {
			return;
		}

		this.screen.leave();
		// With no listener the signal stops the process here, until `fg`.
		process.off('SIGTSTP', this.suspendSelf);
		process.kill(target, 'SIGTSTP');
		process.on('SIGTSTP', this.suspendSelf);
		this.screen.enter();
	}
}
