import fs from 'node:fs';
import process from 'node:process';
import pty from '@lydell/node-pty';
import xterm from '@xterm/headless';
import {cli} from './cli.js';
import {until} from './until.js';

/** A program in a real pseudo-terminal, with an emulator that keeps what a person would see. */
export class Terminal {
	raw = '';

	constructor(command, arguments_, {columns = 80, rows = 24, cwd, env} = {}) {
		this.emulator = new xterm.Terminal({cols: columns, rows, allowProposedApi: true});
		this.child = pty.spawn(command, arguments_, {
			name: 'xterm-256color',
			cols: columns,
			rows,
			cwd,
			env: {
				...process.env,
				NO_COLOR: '',
				FORCE_COLOR: '1',
				NODE_OPTIONS: '',
				...env,
			},
		});
		// Once the last user of a terminal closes it, Node may drop the output that it has not read yet.
		const heldOpen = fs.openSync(this.child.ptsName, fs.constants.O_NOCTTY);
		this.child.onData((data) => {
			// The tail is enough for tests, and keeps long benchmarks small.
			this.raw = (this.raw + data).slice(-1_000_000);
			this.emulator.write(data);
		});
		this.exited = new Promise((resolve) => {
			this.child.onExit(({exitCode}) => {
				fs.closeSync(heldOpen);
				this.emulator.write('', () => {
					resolve(exitCode);
				});
			});
		});
	}

	get buffer() {
		return this.emulator.buffer.active;
	}

	/** The screen, and above it the scrollback. */
	get text() {
		return Array.from({length: this.buffer.length}, (_, row) =>
			this.buffer.getLine(row).translateToString(true, 0, this.emulator.cols).trimEnd(),
		).join('\n');
	}

	type(keys) {
		this.child.write(keys);
	}

	resize(columns, rows) {
		this.emulator.resize(columns, rows);
		this.child.resize(columns, rows);
	}

	async sees(pattern) {
		return until(
			() => pattern.exec(this.text),
			() => `${pattern} in:\n${this.text}`,
		);
	}

	close() {
		this.child.kill('SIGKILL');
	}
}

/** A test's run is over before optimised code would pay for its compiling. */
export const briefRun = ['--no-opt', '--no-wasm-tier-up', '--no-wasm-dynamic-tiering'];

export const evocrossIn = (arguments_, options) =>
	new Terminal(process.execPath, [...(options?.nodeFlags ?? []), cli, ...arguments_], options);
