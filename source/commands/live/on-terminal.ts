// The part of the live command that needs Ink, and so is loaded only on a terminal.
import {formatGrid} from '../../answers/grid-text.js';
import {describeAnswer} from '../../answers/outcome.js';
import {requiredWords} from '../../lists/entries/required.js';
import {printable} from '../../text/escape.js';
import {noPins} from '../../lists/reading.js';
import {formatWordList} from '../../lists/write.js';
import {answerOf} from '../../run/outcome.js';
import type {Search} from '../../run/search.js';
import {exporterFor} from '../../system/exporter.js';
import {exitCodes, naming, type Failure} from '../../errors/failure.js';
import {baseName} from '../../system/paths.js';
import type {LoadedList} from '../../system/read.js';
import {Saver} from '../../system/saver.js';
import {print, tell, tellFailure} from '../../system/streams.js';
import {Terminal} from '../../system/terminal.js';
import {Inputs} from '../../system/write.js';
import {describeNoCrossword} from '../../ui/draw/no-crossword.js';
import {steps} from '../../ui/lesson/steps.js';
import type {List} from '../../ui/state/list.js';
import {Session} from '../../ui/state/session.js';
import {randomSeed} from '../../options/task.js';
import {refuseForFormat} from '../../options/relations.js';
import type {Options} from '../../options/options.js';
import {commandFor} from '../flags/repeat.js';
import {filesNamedIn} from '../shared/inputs.js';
import {OperatorFiles} from './operator-files.js';

/** A list that was refused has no entries, until a reading of it is chosen. */
export type Opened = Pick<LoadedList, 'file' | 'entries' | 'notices' | 'title' | 'isDoubtful'> & {
	readonly bytes?: Uint8Array;
	readonly refusal?: Failure;
};

/** What is watched: the user's files, the bundled example, or the lesson on that example. */
type Subject = 'files' | 'example' | 'lesson';

const newList = {name: 'new.txt', entries: [], notices: []};

/** Runs the live view, then leaves its last grid in the terminal, with the command that repeats the run. */
export async function watch(lists: readonly Opened[], options: Options, subject: Subject): Promise<number> {
	const {format = 'html'} = options;
	refuseForFormat(format, options);
	const first = lists.at(0);
	if (first && !first.refusal) {
		naming('--require', () => requiredWords(first.entries, options));
	}

	const saver = new Saver(
		new Inputs([...lists.map(({file}) => file), ...filesNamedIn(options)]),
		options,
		await exporterFor(format),
	);
	const files = new OperatorFiles(options);
	const terminal = new Terminal();
	const sources = lists.map(({file, notices, isDoubtful, ...list}) => ({
		...list,
		name: baseName(file),
		// The title bar already names the file.
		notices: notices.map((notice) => notice.slice(file.length + 2)),
		needsChoice: isDoubtful,
	}));
	const session: Session = new Session(
		sources.length > 0 ? sources : [newList],
		{
			search: {seed: randomSeed(), ...options, own: files.load()},
			paused: options.paused,
			pace: options.speed,
			steps: subject === 'lesson' ? steps : undefined,
		},
		{
			save: saver.save,
			export: saver.export,
			newSeed: randomSeed,
			loadOperators: files.load,
			logged: files.logged,
			notices: files.notices,
			suspend() {
				// A suspended job may be killed, with no chance to save.
				keepEdits(session, saver, false);
				terminal.suspendJob();
			},
		},
	);

	let signalled: number | undefined;
	let kept: Map<List, string>;
	try {
		signalled = await terminal.show(session);
	} finally {
		kept = keepEdits(session, saver, true);
	}

	tell(...files.logged, ...files.notices);
	if (session.hasRun) {
		const opened = subject === 'files' ? lists.at(session.experiment.listIndex) : undefined;
		const file = kept.get(session.list) ?? opened?.file;
		try {
			await print(farewell(session, file));
		} catch (error) {
			// The signal may have come from a terminal that was closed.
			if (signalled === undefined) {
				throw error;
			}
		}
	}

	const reread = session.experiment.lists.map(({source}) => source).filter(({pins}) => pins);
	tell(...reread.flatMap(({name, notices}) => notices.map((notice) => `${name}: ${notice}`)));
	tell(...[...saver.written].map((file) => `saved ${file}`), ...saver.notices);
	if (first?.refusal && session.list.source.needsChoice) {
		return signalled ?? tellFailure(first.refusal).exitCode;
	}

	return signalled ?? (session.hasRun && !session.lesson ? exitCodeOf(session.search) : exitCodes.valid);
}

function exitCodeOf(search: Search): number {
	return search.fault?.exitCode ?? (describeNoCrossword(search) ? exitCodes.notValid : exitCodes.valid);
}

/** Saves each edited list that is not saved yet. One that cannot be saved is printed, so that it is not lost. */
function keepEdits({editedLists, options}: Session, saver: Saver, isLastChance: boolean): Map<List, string> {
	const kept = new Map<List, string>();
	for (const list of editedLists.filter(({items}) => items.length > 0)) {
		try {
			kept.set(list, saver.keep(list, options));
		} catch (error) {
			if (isLastChance) {
				tellFailure(error);
				tell(
					`the edited ${list.source.name} was:`,
					...formatWordList(list.items, list.source.title, options).replaceAll('\t', ' ').split('\n'),
				);
			}
		}
	}

	return kept;
}

function farewell({search, list, options, scene}: Session, file: string | undefined): string {
	const {run, recalled, snapshot, entries} = scene;
	const answer = answerOf(run, snapshot);
	const generation = recalled?.born ?? run.generation.number;
	// A list that the view has saved needs no flags to be read correctly.
	const reading = list.isEdited ? noPins : list.source.pins;
	// The clock would stop the next run at another generation.
	const limits = search.ending === 'out of time' && {timeLimit: undefined, generations: search.generations};
	const lines = [
		`${list.source.name}: ${describeAnswer(answer, entries.entries, options)}, generation ${generation}`,
		search.fault?.message ?? describeNoCrossword(search),
		`seed ${options.seed}; repeat this run with:`,
		commandFor('live', file, {...options, polish: search.optionsToRepeat.polish, ...limits, ...reading}),
	];
	const said = lines.filter((line) => line !== undefined).map((line) => `${printable(line)}\n`);
	return formatGrid(answer) + said.join('');
}
