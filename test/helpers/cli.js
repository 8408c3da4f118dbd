import {Buffer} from 'node:buffer';
import {spawn} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import process from 'node:process';
import {fileURLToPath} from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const cli = path.join(root, 'dist/cli.js');
export const sample = (name) => path.join(root, 'samples', name);
export const benchList = (name) => path.join(root, 'test/bench/lists', name);

let lastCall = Promise.resolve();

/** The built command, in this process. Calls take turns, since they share its folder and its streams. */
async function callIn(folder, arguments_) {
	const call = async () => {
		const {main} = await import('../../dist/main.js');
		const result = {stdout: '', stderr: ''};
		const home = process.cwd();
		process.chdir(folder);
		for (const stream of ['stdout', 'stderr']) {
			process[stream].write = (text, done) => {
				result[stream] += Buffer.from(text).toString();
				done?.();
			};
		}

		try {
			const code = await main(arguments_);
			return {...result, code};
		} finally {
			delete process.stdout.write;
			delete process.stderr.write;
			process.chdir(home);
		}
	};

	lastCall = Promise.allSettled([lastCall]).then(call); // eslint-disable-line promise/prefer-await-to-then
	return lastCall;
}

/** A folder with these files in it, removed when the test ends. */
export function scratch(t, files = {}) {
	const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'evocross-')));
	t.teardown(() => {
		fs.rmSync(folder, {recursive: true, force: true});
	});
	for (const [name, content] of Object.entries(files)) {
		fs.mkdirSync(path.dirname(path.join(folder, name)), {recursive: true});
		fs.writeFileSync(path.join(folder, name), content);
	}

	const start = (command, arguments_) => {
		const child = spawn(command, arguments_, {cwd: folder});
		child.stdin.on('error', () => {});
		const result = {stdout: '', stderr: ''};
		for (const stream of ['stdout', 'stderr']) {
			child[stream].setEncoding('utf8').on('data', (text) => {
				result[stream] += text;
			});
		}

		const done = new Promise((resolve) => {
			child.on('close', (code, signal) => {
				resolve({...result, code, signal});
			});
		});
		return {child, done};
	};

	return {
		folder,
		path: (name) => path.join(folder, name),
		read: (name) => fs.readFileSync(path.join(folder, name), 'utf8'),
		list: (name = '.') => fs.readdirSync(path.join(folder, name)).sort(),
		start: (...arguments_) => start(process.execPath, [cli, ...arguments_]),
		run: async (...arguments_) => start(process.execPath, [cli, ...arguments_]).done,
		/** Like `run`, but with no new process, so it is quicker. What would be a stack trace is thrown. */
		call: async (...arguments_) => callIn(folder, arguments_),
		/** A bash line in which `evocross` is the built command. */
		shell: async (line) =>
			start('bash', ['-c', `evocross() { "$0" "$CLI" "$@"; }; CLI=$1; ${line}`, process.execPath, cli]).done,
	};
}
