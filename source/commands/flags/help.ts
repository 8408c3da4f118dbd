import {Failure} from '../../errors/failure.js';
import type {CommandName} from '../../options/option.js';
import type {OptionName} from '../../options/options.js';
import {optionGroups, optionNamed, optionNames} from '../../options/table.js';
import {textOf} from '../../options/values.js';
import {negated, spelled} from '../../text/flags.js';
import {quoted} from '../../text/phrases.js';

type Usage = {
	readonly form: string;
	readonly does: string;
	readonly examples: readonly string[];
	/** For a command that runs a program. Its few flags need no headings, and its exit codes are its own. */
	readonly about?: readonly string[];
};

const usages: Record<CommandName, Usage> = {
	live: {
		form: '[WORDS]',
		does: 'watch the crossword evolve; ? shows keys',
		examples: ['animals.txt --seed 7 --paused', 'inputs --preset textbook'],
	},
	lesson: {
		form: 'lesson',
		does: 'learn how evolution works, in ten minutes',
		examples: ['lesson'],
		about: [
			'Enter or PageDown goes on, and Backspace or PageUp goes back.',
			'The other keys of the live view work inside each step; ? shows them.',
		],
	},
	solve: {
		form: 'solve WORDS|-',
		does: 'print the answer',
		examples: ['solve animals.txt --output answer.txt', 'solve animals.txt --seed 7 --json'],
	},
	batch: {
		form: 'batch [INPUTS] [OUTPUTS]',
		does: 'solve each inputN.txt into outputN.txt',
		examples: ['batch inputs outputs --seed 1'],
	},
	check: {
		form: 'check WORDS ANSWER',
		does: 'judge an answer, or a folder of answers',
		examples: ['check animals.txt answer.txt', 'check inputs outputs --json'],
	},
	grade: {
		form: 'grade PROGRAM…',
		does: 'run your own program as the grader will',
		examples: ['grade solution.py', 'grade class/*.java --inputs inputs --jobs 4 --output marks'],
		about: [
			'PROGRAM is one file of Python, Java or JavaScript. It is run once in a fresh',
			'folder, where it must read inputs/inputN.txt and write outputs/outputN.txt.',
			'',
			'Exit codes',
			'  0 every list passed   1 some list did not   2 bad usage, input or output',
		],
	},
	'check-fitness': {
		form: 'check-fitness PROGRAM',
		does: 'test your own fitness against the rules',
		examples: ['check-fitness stop_test.py', 'check-fitness StopTest.java'],
		about: [
			'PROGRAM is Python, Java or JavaScript. It reads one layout a line from stdin,',
			'such as "cat 5 5 0 cup 5 5 1", and prints true if it would stop there, or false.',
			'The folder samples/check-fitness has one in Python and one in Java.',
			'',
			'Exit codes',
			'  0 it agrees with the rules   1 it does not   2 the program failed',
		],
	},
	report: {
		form: 'report [INPUTS]',
		does: 'make statistics and plots over many lists',
		examples: ['report inputs --population 64 --output large'],
	},
	compare: {
		form: 'compare WORDS|FOLDER',
		does: 'compare settings over many runs (--vary)',
		examples: [
			'compare animals.txt --preset textbook --vary crossover-rate=0,0.9',
			'compare inputs --vary elite=0,1,4 --runs 10 --output elitism',
		],
	},
	export: {
		form: 'export WORDS [ANSWER]',
		does: 'make a puzzle to print or to play',
		examples: [
			'export animals.txt --output puzzle.pdf',
			'export glossary.csv --pick 20 --copies 30 --output class.pdf',
			'export animals.txt answer.txt --output puzzle.html',
		],
	},
	inspect: {
		form: 'inspect WORDS',
		does: 'show how a list is read, line by line',
		examples: ['inspect glossary.csv --columns 2,1'],
	},
};

const mostUsed: readonly OptionName[] = ['output', 'seed', 'preset', 'size', 'partial', 'pick', 'json'];
const exitCodeLines = [
	'Exit codes',
	'  0 valid   1 none found, impossible or not valid   2 bad usage, input or output\n',
];

const flagWidth = 22;
const helpLine = /\S.{0,56}(?= |$)/g;

function describeOption(name: OptionName, command?: CommandName): string {
	const option = optionNamed(name);
	const {type, placeholder, isUsuallyOn, helpIn} = option;
	const help = (command && helpIn?.[command]) ?? option.help;
	const usual = placeholder && option.default ? ` (default ${textOf(type, option.default({}))})` : '';
	const indent = ' '.repeat(flagWidth);
	const form = `  ${isUsuallyOn ? negated(name) : spelled(name)} ${placeholder ?? ''}`;
	const lead = form.length < flagWidth ? form.padEnd(flagWidth) : `${form}\n${indent}`;
	return lead + (help + usual).match(helpLine)!.join(`\n${indent}`);
}

const describeUsage = ({form, does}: Usage): string => `  evocross ${form.padEnd(25)} ${does}`;
const describeExample = (example: string): string => `  evocross ${example}`;

/** The way in. It fits two screens of 80×24. */
export const generalHelp = (): string =>
	[
		'Evolve a crossword that holds every word of a list on a 20×20 grid.',
		'WORDS is a file with one word on each line, a spreadsheet or a document.',
		'',
		'Usage',
		...Object.values(usages).map((usage) => describeUsage(usage)),
		'',
		'The flags that most people need',
		...mostUsed.map((name) => describeOption(name)),
		'',
		'All other flags',
		'  evocross help COMMAND    those of one command, as in: evocross help export',
		'  evocross help view       those of the live view',
		'',
		'Examples',
		...Object.values(usages).flatMap(({examples, about}) => (about ? [] : describeExample(examples[0]))),
		'',
		...exitCodeLines,
	].join('\n');

/** One command's help, with every flag that it takes. */
export function helpFor(command: CommandName): string {
	const usage = usages[command];
	const groups: typeof optionGroups = usage.about ? [['Flags', optionNames]] : optionGroups;
	const sections = groups.flatMap(([heading, names]) => {
		const taken = names.filter((name) => optionNamed(name).commands.includes(command));
		return taken.length > 0 ? [heading, ...taken.map((name) => describeOption(name, command)), ''] : [];
	});
	const ending = usage.about ? [...usage.about, ''] : exitCodeLines;
	const examples = usage.examples.map((example) => describeExample(example));
	return ['Usage', describeUsage(usage), '', ...sections, 'Examples', ...examples, '', ...ending].join('\n');
}

/** Refuses too few or too many operands, and shows the right form. */
export function expectOperands(command: CommandName, operands: readonly string[], least: number, most: number): void {
	if (operands.length < least || operands.length > most) {
		const fault = operands.length < least ? 'a file name is missing' : `did not expect ${quoted(operands[most])}`;
		throw new Failure([fault, `usage: evocross ${usages[command].form}`]);
	}
}
