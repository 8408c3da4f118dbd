import process from 'node:process';
import meow from 'meow';
import manifest from '../package.json' with {type: 'json'};
import {batch} from './commands/batch.js';
import {check} from './commands/check.js';
import {exportPuzzle} from './commands/export.js';
import {live} from './commands/live.js';
import {solve} from './commands/solve.js';
import {Failure} from './system/failure.js';
import {help} from './commands/help.js';
import {
	commandNames, flagTypes, readOptions, type CommandName, type Options,
} from './commands/options.js';
import {print, tellFailure} from './system/streams.js';

type Command = (operands: readonly string[], options: Options) => Promise<number>;

const commands: Record<CommandName, Command> = {
	live,
	solve,
	batch,
	check,
	export: exportPuzzle,
	// Loaded on demand, so that no other command pays for the plotting library.
	async report(operands, options) {
		const {report} = await import('./commands/report.js');
		return report(operands, options);
	},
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
	return commands[named ?? 'live'](named ? input.slice(1) : input, options);
}

try {
	process.exitCode = await main();
} catch (error) {
	process.exitCode = tellFailure(error).exitCode;
}
