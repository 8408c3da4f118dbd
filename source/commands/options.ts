// Every flag: how its value is read, and which commands take it.
import {largestSeed} from '../evolution/random.js';
import {defaultSettings, type Settings} from '../evolution/settings.js';
import {quoted} from '../formats/text.js';
import {lineForms} from '../formats/word-list/item.js';
import {Failure} from '../system/failure.js';

export const commandNames = ['solve', 'batch', 'check', 'report', 'export'] as const;
export type CommandName = typeof commandNames[number] | 'live';

export const exportFormats = ['html', 'svg', 'ipuz', 'txt'] as const;

type Reader<Value> = {readonly expects: string; readonly read: (text: string) => Value | undefined};

const numberIn = (least: number, most: number, expects: string, pattern = /^(?:\d+\.?\d*|\.\d+)(?:e-?\d+)?$/): Reader<number> => ({
	expects,
	read: text => pattern.test(text) && Number(text) >= least && Number(text) <= most ? Number(text) : undefined,
});
const wholeNumber = (least: number, most: number): Reader<number> => numberIn(least, most, `a whole number from ${least} to ${most}`, /^\d+$/);
const oneOf = <Choice extends string>(choices: readonly Choice[]): Reader<Choice> => ({
	expects: `one of ${choices.join(', ')}`,
	read: text => choices.find(choice => choice === text),
});
const someText = (expects: string): Reader<string> => ({expects, read: text => text || undefined});
const rate = numberIn(0, 1, 'a number from 0 to 1');
const pace = numberIn(1, 1e9, 'generations a second, 1 or more, or max');
const onOff: Reader<boolean> = {expects: 'no value', read: text => text === 'true'};

const searching: CommandName[] = ['live', 'solve', 'batch', 'report'];

const flags = {
	seed: {...wholeNumber(0, largestSeed), commands: searching},
	timeLimit: {...numberIn(Number.MIN_VALUE, 1e9, 'seconds, more than 0'), commands: searching},
	polish: {...wholeNumber(0, 1e9), commands: searching},
	population: {...wholeNumber(2, 1000), commands: searching},
	crossoverRate: {...rate, commands: searching},
	mutationRate: {...rate, commands: searching},
	lines: {...oneOf(lineForms), commands: ['live', ...commandNames]},
	output: {...someText('a path'), commands: ['live', 'solve', 'report', 'export']},
	json: {...onOff, commands: ['live', 'solve', 'batch', 'check']},
	paused: {...onOff, commands: ['live']},
	speed: {expects: pace.expects, read: (text: string) => text === 'max' ? Infinity : pace.read(text), commands: ['live']},
	format: {...oneOf(exportFormats), commands: ['export']},
	title: {...someText('some text'), commands: ['live', 'export']},
	blank: {...onOff, commands: ['export']},
} satisfies Record<string, Reader<unknown> & {commands: CommandName[]}>;

type FlagName = keyof typeof flags;
export type Options = {readonly [Name in FlagName]?: NonNullable<ReturnType<typeof flags[Name]['read']>>};

/** For meow. Values stay strings there, because its numbers would let `--seed 12abc` and `--seed` through. */
export const flagTypes = Object.fromEntries(Object.entries(flags).map(([name, {read}]) => [name, {type: read === onOff.read ? 'boolean' : 'string'} as const]));

const spelled = (name: string): string => name.length === 1 ? `-${name}` : `--${name.replaceAll(/[A-Z]/g, letter => `-${letter.toLowerCase()}`)}`;

/** Refuses with every fault at once. */
export function readOptions(command: CommandName, given: Record<string, unknown>): Options {
	const options: Record<string, unknown> = {};
	const faults: string[] = [];
	for (const [name, text] of Object.entries(given).filter(([, text]) => text !== undefined)) {
		const flag = Object.hasOwn(flags, name) ? flags[name as FlagName] as Reader<unknown> & {commands: CommandName[]} : undefined;
		options[name] = flag?.read(String(text));
		if (!flag) {
			faults.push(`unknown flag ${spelled(name)}; see evocross --help`);
		} else if (!flag.commands.includes(command)) {
			faults.push(`${spelled(name)} does not go with ${command === 'live' ? 'the live view' : command}; see evocross --help`);
		} else if (options[name] === undefined) {
			faults.push(`${spelled(name)} takes ${flag.expects}${text === '' ? '' : `, not ${quoted(String(text))}`}`);
		}
	}

	if (faults.length > 0) {
		throw new Failure(faults);
	}

	return options;
}

/** Short enough to copy from a projector. */
export const randomSeed = (): number => 1 + Math.floor(Math.random() * 999_999);

export function settingsFrom(options: Options): Settings {
	return {
		seed: options.seed ?? randomSeed(),
		population: options.population ?? defaultSettings.population,
		crossoverRate: options.crossoverRate ?? defaultSettings.crossoverRate,
		mutationRate: options.mutationRate ?? defaultSettings.mutationRate,
		polish: options.polish ?? defaultSettings.polish,
	};
}

/** Refuses too few or too many operands, and shows the right form. */
export function expectOperands(operands: readonly string[], least: number, most: number, usage: string): void {
	if (operands.length < least || operands.length > most) {
		throw new Failure([operands.length < least ? 'a file name is missing' : `did not expect ${quoted(operands[most])}`, `usage: evocross ${usage}`]);
	}
}
