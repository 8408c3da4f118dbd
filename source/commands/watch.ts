import {baseName} from '../system/paths.js';
import {formatGrid} from '../formats/grid-text.js';
import {printable} from '../formats/text.js';
import {summarise} from '../formats/verdict.js';
import {answerOf} from '../run/outcome.js';
import {Session} from '../ui/state/session.js';
import {exitCodes} from '../system/failure.js';
import type {LoadedList} from '../system/read.js';
import {print, tell} from '../system/streams.js';
import {Saver} from '../system/saver.js';
import {Terminal} from '../system/terminal.js';
import {randomSeed, type Options} from './options.js';

/** Runs the live view, then leaves its last grid and seed in the terminal. */
export async function watch(lists: readonly LoadedList[], options: Options): Promise<number> {
	const saver = new Saver(lists, options);
	const terminal = new Terminal();
	const session = new Session(
		lists.map(({file, entries, notices}) => ({
			name: baseName(file),
			entries,
			// The title bar already names the file.
			notices: notices.map(notice => notice.slice(file.length + 2)),
		})),
		{
			search: {seed: randomSeed(), ...options}, paused: options.paused, pace: options.speed,
		},
		{
			save: saver.save, export: saver.export, newSeed: randomSeed, suspend: terminal.suspendJob,
		},
	);
	const signalled = await terminal.show(session);

	const {run, list, recalled, snapshot: {verdict}} = session;
	const {seed} = run.settings;
	await print(`${formatGrid(answerOf(run, session.snapshot))}${printable(list.name)}: ${summarise(verdict)}, generation ${recalled?.born ?? run.generation.number}\n`
		+ `seed ${seed}; repeat this run with --seed ${seed}\n`);
	tell(...[...saver.written].map(file => `saved ${file}`));
	return signalled ?? (session.search.ending && run.firstValid === undefined ? exitCodes.notValid : exitCodes.valid);
}
