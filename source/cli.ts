import manifest from '../package.json' with {type: 'json'};
import {readArguments} from './commands/flags/arguments.js';
import {batch} from './commands/batch.js';
import {check} from './commands/check/index.js';
import {generalHelp, helpFor} from './commands/flags/help.js';
import {inspect} from './commands/inspect.js';
import {lesson} from './commands/lesson.js';
import {live} from './commands/live/index.js';
import {readOptions} from './options/read.js';
import type {CommandName} from './options/option.js';
import type {Options} from './options/options.js';
import {idleNotices} from './options/relations.js';
import {solve} from './commands/solve.js';
import {print, tell, tellFailure} from './system/streams.js';

export {endWith} from './system/exit.js';

type Command = (operands: readonly string[], options: Options) => Promise<number>;

type Loaded<Name extends string> = Promise<Record<Name, Command>>;

const documents = async (): Loaded<'exportPuzzle' | 'report' | 'compare'> => import('./commands/shared/documents.js');
const programs = async (): Loaded<'grade' | 'checkFitness'> => import('./commands/shared/programs.js');

function onDemand<Name extends string>(load: () => Loaded<Name>, name: NoInfer<Name>): Command {
	return async (operands, options) => {
		const loaded = await load();
		return loaded[name](operands, options);
	};
}

const commands: Record<CommandName, Command> = {
	live,
	lesson,
	solve,
	batch,
	check,
	inspect,
	export: onDemand(documents, 'exportPuzzle'),
	report: onDemand(documents, 'report'),
	compare: onDemand(documents, 'compare'),
	grade: onDemand(programs, 'grade'),
	'check-fitness': onDemand(programs, 'checkFitness'),
};

async function obey(typed: readonly string[]): Promise<number> {
	const {command, operands, flags, wants} = readArguments(typed);
	if (wants) {
		const help = wants === 'help' ? helpFor(command) : generalHelp();
		await print(wants === 'version' ? `${manifest.version}\n` : help);
		return 0;
	}

	const options = readOptions(command, flags);
	// `compare` knows the options of its runs only once it has read --vary.
	tell(...(command === 'compare' ? [] : idleNotices(options)));
	return commands[command](operands, options);
}

/** Runs one command line, and gives its exit code. */
export async function main(typed: readonly string[]): Promise<number> {
	try {
		return await obey(typed);
	} catch (error) {
		return tellFailure(error).exitCode;
	}
}
