import {negated, spelled} from '../../text/flags.js';
import {quoted} from '../../text/phrases.js';
import {Failure} from '../../errors/failure.js';
import {flagGroups} from '../../options/table.js';
import type {CommandName, Flag} from '../../options/option.js';

type Usage = {readonly form: string; readonly does: string; readonly examples: readonly string[]};

const usages: Record<CommandName, Usage> = {
	live: {
		form: '[WORDS]',
		does: 'watch a list or folder evolve; ? for keys',
		examples: ['animals.txt --seed 7 --paused'],
	},
	solve: {
		form: 'solve WORDS|-',
		does: 'print the answer',
		examples: ['solve animals.txt --output answer.txt', 'solve animals.txt --seed 7 --json'],
	},
	batch: {
		form: 'batch [INPUTS] [OUTPUTS]',
		does: 'inputs/inputN.txt to outputs/outputN.txt',
		examples: ['batch inputs outputs --seed 1'],
	},
	check: {
		form: 'check WORDS ANSWER',
		does: 'name each broken rule; or two folders',
		examples: ['check animals.txt answer.txt', 'check inputs outputs --json'],
	},
	report: {
		form: 'report [INPUTS]',
		does: 'statistics and plots over many lists',
		examples: ['report inputs --population 64 --output large'],
	},
	compare: {
		form: 'compare WORDS|FOLDER',
		does: 'race the values of --vary over many seeds',
		examples: [
			'compare animals.txt --preset textbook --vary crossover-rate=0,0.9',
			'compare inputs --vary elite=0,1,4 --runs 10 --output elitism',
		],
	},
	export: {
		form: 'export WORDS [ANSWER]',
		does: 'a worksheet, PDF, picture or puzzle file',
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

const flagWidth = 22;
const helpLine = /\S.{0,56}(?= |$)/g;

function describeFlag(name: string, {value = '', isUsuallyOn, help}: Flag): string {
	const indent = ' '.repeat(flagWidth);
	const form = `  ${isUsuallyOn ? negated(name) : spelled(name)} ${value}`;
	const lead = form.length < flagWidth ? form.padEnd(flagWidth) : `${form}\n${indent}`;
	return lead + help.match(helpLine)!.join(`\n${indent}`);
}

/** One command's help. With no command named, that of them all. */
export function helpFor(command: CommandName): string {
	const isGeneral = command === 'live';
	const shown = isGeneral ? Object.values(usages) : [usages[command]];
	const sections = flagGroups.flatMap(([heading, group]) => {
		const taken = Object.entries(group).filter(([, flag]) => isGeneral || flag.commands.includes(command));
		return taken.length > 0 ? [heading, ...taken.map(([name, flag]) => describeFlag(name, flag)), ''] : [];
	});
	const examples = shown.flatMap(({examples}) => (isGeneral ? examples[0] : examples));
	return [
		...(isGeneral ? ['Evolve a crossword that holds every word of a list on a 20×20 grid.', ''] : []),
		'Usage',
		...shown.map(({form, does}) => `  evocross ${form.padEnd(25)} ${does}`),
		'',
		...(isGeneral ? ['evocross COMMAND --help shows only the flags that a command takes.', ''] : []),
		...sections,
		'Examples',
		...examples.map((example) => `  evocross ${example}`),
		'',
		'Exit codes',
		'  0 valid   1 none found, impossible or not valid   2 bad usage, input or output\n',
	].join('\n');
}

/** Refuses too few or too many operands, and shows the right form. */
export function expectOperands(command: CommandName, operands: readonly string[], least: number, most: number): void {
	if (operands.length < least || operands.length > most) {
		const fault = operands.length < least ? 'a file name is missing' : `did not expect ${quoted(operands[most])}`;
		throw new Failure([fault, `usage: evocross ${usages[command].form}`]);
	}
}
