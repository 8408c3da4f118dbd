// Finds what runs each program.
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {Failure} from '../../errors/failure.js';
import {listed} from '../../text/phrases.js';
import {explained} from '../causes.js';
import {exists, isFile} from '../folders.js';
import {endingOf} from '../paths.js';
import {isWindows} from './kill.js';
import {runToEnd} from './running.js';

type Language = {
	readonly name: 'Python' | 'Java' | 'Node';
	readonly endings: readonly string[];
	/** The first that works is used. */
	readonly commands: readonly string[];
	/** Finds the number in what `--version` prints. */
	readonly version: RegExp;
};

const languages: readonly Language[] = [
	{
		name: 'Python',
		endings: ['py'],
		commands: [...(isWindows ? ['py'] : []), 'python3', 'python'],
		version: /^Python (\d\S*)/m,
	},
	{name: 'Java', endings: ['java'], commands: ['java'], version: /^(?:openjdk|java) (\d\S*)/m},
	{name: 'Node', endings: ['js', 'cjs', 'mjs'], commands: [process.execPath], version: /^v(\d\S*)/m},
];

export type Interpreter = {
	readonly command: readonly string[];
	readonly language?: Language['name'];
	/** `Python 3.8.20` */
	readonly version: string;
};

export type Program = {readonly file: string; readonly interpreter: Interpreter};

const languageOf = (file: string): Language | undefined =>
	languages.find(({endings}) => endings.includes(endingOf(file)));

/**
Refuses what could not be run, before anything is. In a class with Python and Java, an interpreter that the user has
chosen runs only the programs of its own language. Versions are asked in `folder`, since pyenv chooses by folder.
*/
export async function programsFrom(
	files: readonly string[],
	chosen: string | undefined,
	folder: string,
): Promise<Program[]> {
	for (const file of files) {
		refuseUnreadable(file);
	}

	const own = chosen === undefined ? undefined : await chosenInterpreter(chosen, folder);
	const isForOwn = (file: string): boolean =>
		own !== undefined && (!own.language || !languageOf(file) || own.language === languageOf(file)?.name);
	if (own && !files.some((file) => isForOwn(file))) {
		throw new Failure(`--with ${chosen} is ${own.version}, which cannot run ${files[0]}`);
	}

	const others = files.filter((file) => !isForOwn(file));
	refuseUnknown(others.filter((file) => !languageOf(file)));
	const needed = [...new Set(others.map((file) => languageOf(file)!))];
	const usual = await Promise.all(needed.map(async (language) => usualInterpreter(language, folder)));
	return files.map((file) => ({file, interpreter: isForOwn(file) ? own! : usual[needed.indexOf(languageOf(file)!)]}));
}

function refuseUnreadable(file: string): void {
	try {
		fs.accessSync(file, fs.constants.R_OK);
	} catch (error) {
		throw explained(`read ${file}`, error);
	}

	if (!isFile(file)) {
		throw new Failure(`${file} is not a file; name the program’s own file, such as solution.py`);
	}
}

function refuseUnknown(files: readonly string[]): void {
	const known = listed(
		languages.flatMap(({endings}) => endings.map((ending) => `.${ending}`)),
		'or',
	);
	if (files.length > 0) {
		throw new Failure(
			files.map((file) => `${file} does not end in ${known}; for another language, name its interpreter with --with`),
		);
	}
}

async function usualInterpreter({name, commands}: Language, folder: string): Promise<Interpreter> {
	const faults: string[] = [];
	for (const command of commands) {
		const found = await interpreterAt([command], folder); // eslint-disable-line no-await-in-loop
		if (typeof found !== 'string') {
			return found;
		}

		faults.push(`${command}: ${found}`);
	}

	throw new Failure(`cannot run ${name} (${faults.join('; ')}). Install it, or name it with --with`);
}

async function chosenInterpreter(typed: string, folder: string): Promise<Interpreter> {
	// A path may hold spaces, and a command may have flags, as `py -3.8` does.
	const flagsStart = exists(typed) ? -1 : typed.search(/\s+-/);
	const file = flagsStart === -1 ? typed : typed.slice(0, flagsStart);
	const flags = typed.slice(file.length).split(/\s+/).filter(Boolean);
	const isPath = path.basename(file) !== file;
	const found = await interpreterAt([isPath ? path.resolve(file) : file, ...flags], folder);
	if (typeof found === 'string') {
		throw new Failure(`cannot run --with ${typed}: ${found}`);
	}

	return found;
}

/** Or else why it does not work. */
async function interpreterAt(command: readonly string[], folder: string): Promise<Interpreter | string> {
	const {exitCode, refusal, printed} = await runToEnd({command: [...command, '--version'], folder});
	const firstLine = printed.trim().split(/\r?\n/, 1)[0];
	if (exitCode !== 0) {
		const cause = refusal === 'ENOENT' ? 'not found' : 'it could not be started';
		return firstLine || cause;
	}

	const language = languages.find(({version}) => version.test(printed));
	const version = language ? `${language.name} ${language.version.exec(printed)![1]}` : firstLine;
	return {command, language: language?.name, version: version || command[0]};
}
