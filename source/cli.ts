import process from 'node:process';
import manifest from '../package.json' with {type: 'json'};
import {readArguments} from './commands/flags/arguments.js';
import {batch} from './commands/batch.js';
import {check} from './commands/check.js';
import {helpFor} from './commands/flags/help.js';
import {inspect} from './commands/inspect.js';
import {live} from './commands/live.js';
import {readOptions} from './options/read.js';
import type {CommandName} from './options/option.js';
import type {Options} from './options/table.js';
import {solve} from './commands/solve.js';
import {print, tellFailure} from './system/streams.js';

type Command = (operands: readonly string[], options: Options) => Promise<number>;

function onDemand(name: 'exportPuzzle' | 'report' | 'compare'): Command {
	return async (operands, options) => {
		const documents = await import('./commands/documents.js');
		return documents[name](operands, options);
	};
}

const commands: Record<CommandName, Command> = {
	live,
	solve,
	batch,
	check,
	inspect,
	export: onDemand('exportPuzzle'),
	report: onDemand('report'),
	compare: onDemand('compare'),
};

async function main(): Promise<number> {
	const {command, operands, flags, wants} = readArguments(process.argv.slice(2));
	if (wants) {
		await print(wants === 'help' ? helpFor(command) : `${manifest.version}\n`);
		return 0;
	}

	return commands[command](operands, readOptions(command, flags));
}

try {
	process.exitCode = await main();
} catch (error) {
	process.exitCode = tellFailure(error).exitCode;
}
