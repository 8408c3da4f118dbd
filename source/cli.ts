#!/usr/bin/env node
import process from 'node:process';
import meow from 'meow';
import manifest from '../package.json' with {type: 'json'};
import {Failure} from './commands/support/failure.js';
import {help} from './commands/support/help.js';
import {
	commandNames, flagTypes, readOptions, type CommandName, type Options,
} from './commands/support/options.js';
import {print, tellFailure} from './commands/support/streams.js';

type Command = {run: (operands: readonly string[], options: Options) => Promise<number>};

// Loaded on demand, so that `solve` never pays for Ink or the plotting library.
const commands: Record<CommandName, () => Promise<Command>> = {
	live: async () => import('./commands/live.js'),
	solve: async () => import('./commands/solve.js'),
	batch: async () => import('./commands/batch.js'),
	check: async () => import('./commands/check.js'),
	report: async () => import('./commands/report.js'),
	export: async () => import('./commands/export.js'),
};

function parseArguments(): {input: string[]; flags: Record<string, unknown>} {
	try {
		return meow({
			importMeta: import.meta,
			pkg: {name: manifest.name, version: manifest.version},
			autoHelp: false,
			autoVersion: false,
			booleanDefault: undefined,
			flags: {...flagTypes, help: {type: 'boolean', shortFlag: 'h'}, version: {type: 'boolean', shortFlag: 'v'}},
		});
	} catch (error) {
		// Meow throws for a flag that is given twice.
		throw new Failure((error as Error).message);
	}
}

async function main(): Promise<number> {
	const {input, flags} = parseArguments();
	if (flags.help ?? flags.version) {
		await print(flags.help ? help : `${manifest.version}\n`);
		return 0;
	}

	const named = commandNames.find(name => name === input[0]);
	const options = readOptions(named ?? 'live', flags);
	const command = await commands[named ?? 'live']();
	return command.run(named ? input.slice(1) : input, options);
}

try {
	process.exitCode = await main();
} catch (error) {
	process.exitCode = tellFailure(error).exitCode;
}
