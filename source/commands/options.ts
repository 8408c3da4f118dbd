// Every flag: how its value is read, which commands take it, and its line of the help.
import {closestMatch} from 'leven';
import {largestSeed} from '../evolution/random.js';
import {defaultSettings, partialPolish} from '../evolution/settings.js';
import {quoted} from '../formats/text.js';
import {lineForms} from '../formats/word-list/reading.js';
import {exportFormats, type ExportFormat} from '../formats/export/index.js';
import {papers} from '../formats/export/worksheet.js';
import {spelled} from '../formats/flags.js';
import {letterModes} from '../formats/word-list/alphabet.js';
import {poolOf, type Entry} from '../formats/word-list/entries.js';
import {defaultTimeLimit, mostWords, type Task} from '../run/task.js';
import {Failure} from '../system/failure.js';
import {
	columnNames,
	encodingName,
	gridSize,
	numberIn,
	oneOf,
	onOff,
	pace,
	rate,
	someText,
	wholeNumber,
	type Reader,
} from './values.js';

export const commandNames = ['solve', 'batch', 'check', 'report', 'export', 'inspect'] as const;
export type CommandName = (typeof commandNames)[number] | 'live';

export type Flag = Reader<unknown> & {
	readonly commands: readonly CommandName[];
	/** What stands for the value in the help. A switch has none. */
	readonly value?: string;
	readonly help: string;
};

const everywhere: CommandName[] = ['live', ...commandNames];
const searching: CommandName[] = ['live', 'solve', 'batch', 'report', 'export'];
const exporting: CommandName[] = ['live', 'export'];

export const flags = {
	seed: {
		...wholeNumber(0, largestSeed),
		commands: searching,
		value: 'N',
		help: 'repeat a run (default: random, and shown)',
	},
	timeLimit: {
		...numberIn(Number.MIN_VALUE, 1e9, 'seconds, more than 0'),
		commands: searching,
		value: 'S',
		help: `seconds a list (default ${defaultTimeLimit}; none in the live view)`,
	},
	polish: {
		...wholeNumber(0, 1e9),
		commands: searching,
		value: 'N',
		help: `once valid, go on until N generations bring nothing (default ${defaultSettings.polish}, or ${partialPolish} with --partial; 0 stops at the first valid crossword)`,
	},
	population: {
		...wholeNumber(2, 1000),
		commands: searching,
		value: 'N',
		help: `individuals in a generation (default ${defaultSettings.population})`,
	},
	crossoverRate: {
		...rate,
		commands: searching,
		value: 'P',
		help: `share of children with two parents (default ${defaultSettings.crossoverRate})`,
	},
	mutationRate: {
		...rate,
		commands: searching,
		value: 'P',
		help: `share of children that are mutated (default ${defaultSettings.mutationRate})`,
	},
	jobs: {
		...wholeNumber(1, 64),
		commands: ['solve', 'batch', 'report', 'export'],
		value: 'N',
		help: 'threads (default: every core for many lists); for one list, race N seeds',
	},
	size: {
		...gridSize,
		commands: everywhere,
		value: 'SIZE',
		help: 'N, COLUMNSxROWS (5 to 30 a side), or auto for the smallest square found (default 20)',
	},
	partial: {...onOff, commands: everywhere, help: 'place as many words as fit, and name the rest'},
	pick: {
		...wholeNumber(2, mostWords),
		commands: everywhere,
		value: 'N',
		help: 'draw N words from the list, by the seed',
	},
	letters: {
		...oneOf(letterModes),
		commands: everywhere,
		value: 'MODE',
		help: 'fold ñ and ö to n and o (default), keep them, or expand ä, ö, ü to ae, oe, ue',
	},
	lines: {
		...oneOf(lineForms),
		commands: everywhere,
		value: 'FORM',
		help: 'what a line of the list holds: words, phrases, clues, or pairs (its clue is on the next line)',
	},
	columns: {
		...columnNames,
		commands: everywhere,
		value: 'A[,C]',
		help: 'the answer’s column and the clue’s, by number or name',
	},
	encoding: {...encodingName, commands: everywhere, value: 'NAME', help: 'the list’s encoding, such as windows-1250'},
	output: {
		...someText('a path'),
		commands: ['live', 'solve', 'report', 'export'],
		value: 'PATH',
		help: 'the file to write, or - for stdout; for report, the folder',
	},
	json: {...onOff, commands: ['live', 'solve', 'batch', 'check', 'inspect'], help: 'print JSON, one line a list'},
	format: {
		...oneOf(exportFormats),
		commands: exporting,
		value: 'FORMAT',
		help: `${exportFormats.join(', ')} (default: the ending of --output, or else html)`,
	},
	title: {...someText('some text'), commands: exporting, value: 'TEXT', help: 'the puzzle’s title'},
	paper: {...oneOf(papers), commands: exporting, value: 'SIZE', help: 'a4 (default) or letter'},
	copies: {
		...wholeNumber(1, 200),
		commands: ['export'],
		value: 'N',
		help: 'a class set of N different layouts, with the keys at the end',
	},
	hints: {...wholeNumber(0, 900), commands: exporting, value: 'N', help: 'print N letters in the grid'},
	wordBank: {...onOff, commands: exporting, help: 'list the words beside the clues'},
	blank: {...onOff, commands: ['export'], help: 'for svg: leave the letters out'},
	new: {...onOff, commands: ['live'], help: 'start with no words, and type them in'},
	paused: {...onOff, commands: ['live'], help: 'start paused, at generation 0'},
	speed: {...pace, commands: ['live'], value: 'N|max', help: 'generations a second (default: slow, then rising)'},
} satisfies Record<string, Flag>;

export type FlagName = keyof typeof flags;
export type Options = {readonly [Name in FlagName]?: NonNullable<ReturnType<(typeof flags)[Name]['read']>>};

export function unknownFlag(typed: string): string {
	const meant = closestMatch(
		typed,
		Object.keys(flags).map((name) => spelled(name)),
		{maxDistance: 2},
	);
	return `unknown flag ${typed}; ${meant ? `did you mean ${meant}?` : 'see evocross --help'}`;
}

/** Refuses with every fault at once. */
export function readOptions(command: CommandName, given: Record<string, unknown>): Options {
	const options: Record<string, unknown> = {};
	const faults: string[] = [];
	for (const [name, text] of Object.entries(given).filter(([, text]) => text !== undefined)) {
		const flag: Flag | undefined = Object.hasOwn(flags, name) ? flags[name as FlagName] : undefined;
		options[name] = flag?.read(String(text));
		if (!flag) {
			faults.push(unknownFlag(spelled(name)));
		} else if (!flag.commands.includes(command)) {
			faults.push(
				`${spelled(name)} does not go with ${command === 'live' ? 'the live view' : command}; see evocross --help`,
			);
		} else if (options[name] === undefined) {
			faults.push(`${spelled(name)} takes ${flag.expects}${text === '' ? '' : `, not ${quoted(String(text))}`}`);
		}
	}

	if (options.columns && (options.lines === 'words' || options.lines === 'phrases')) {
		faults.push(`--columns does not go with --lines ${options.lines}, which has none`);
	}

	if (faults.length > 0) {
		throw new Failure(faults);
	}

	return options;
}

/** A flag that the format would ignore is refused, so that nobody prints thirty sheets without it. */
export function refuseIdleFlags(format: ExportFormat, options: Options): void {
	if (options.blank && format !== 'svg') {
		throw new Failure('--blank goes with --format svg only');
	}

	const forWorksheets = (['paper', 'copies', 'wordBank', 'hints'] as const).filter(
		(name) => Boolean(options[name]) && !(name === 'hints' && options.blank),
	);
	if (format !== 'html' && format !== 'pdf' && forWorksheets.length > 0) {
		throw new Failure(
			`${spelled(forWorksheets[0])} goes with --format html or pdf${forWorksheets[0] === 'hints' ? ', or svg with --blank' : ''}`,
		);
	}
}

/** Short enough to copy from a projector. */
export const randomSeed = (): number => 1 + Math.floor(Math.random() * 999_999);

export function taskFor(entries: readonly Entry[], options: Options, defaultLimit = defaultTimeLimit): Task {
	return {
		pool: poolOf(entries),
		options: {...options, seed: options.seed ?? randomSeed(), timeLimit: options.timeLimit ?? defaultLimit},
	};
}
