// What a failed program's error, or else its text, gives away.
import {baseName} from '../../system/paths.js';
import type {Ending} from '../../system/programs/running.js';
import type {Workspace} from '../../system/programs/workspace.js';
import {endOfError, lastLinesOf} from '../shared/program-faults.js';
import type {Mark} from './mark.js';
import type {Watched} from './watch.js';

export type Evidence = Watched & {readonly ending: Ending; readonly workspace: Workspace; readonly timeLimit: number};

export const backslashAdvice = String.raw`Write / in paths. A \ works only on Windows.`;
export const oneFileAdvice = 'A grader has only this one file, and the standard library.';

/** `inputs/input1.txt to input12.txt` */
export function inputsOf(marks: readonly Mark[]): string {
	const [first, ...others] = marks.map(({list}) => baseName(list.file));
	return `inputs/${first}${others.length > 0 ? ` to ${others.at(-1)}` : ''}`;
}

const errorSigns: ReadonlyArray<readonly [RegExp, string]> = [
	[/EOFError|No line found/, 'It waits for typed input, but a grader types nothing.'],
	[/No module named|Cannot find (?:module|package)/, oneFileAdvice],
	[/FileExistsError|FileAlreadyExists|EEXIST/, 'Create a folder only if it is not there yet.'],
	[/object is not subscriptable|for \|: 'type'/, 'If that line has a type hint, it may need a newer Python.'],
];

const missingPathSigns: ReadonlyArray<readonly [RegExp, string]> = [
	[/(?:in|out)puts?\\/, backslashAdvice],
	[/['" ](?:\.\/)?outputs\b/, 'It must create the folder outputs/ itself.'],
	[/output/, 'The answers belong in outputs/, beside the program, which must create that folder.'],
];

const signIn = (text: string, signs: typeof errorSigns): string | undefined =>
	signs.find(([sign]) => sign.test(text))?.[1];

function fromError({marks, ending}: Evidence): string | undefined {
	const lines = [...lastLinesOf(ending.printed, 2), ...endOfError(ending.errors)];
	const missing = lines.findLast((line) => /no such file|cannot find the (?:path|file)|nosuchfile|enoent/i.test(line));
	if (missing === undefined) {
		return signIn(lines.join('\n'), errorSigns);
	}

	const given = `The lists are ${inputsOf(marks)}, beside the program. Their number may vary.`;
	return signIn(missing, missingPathSigns) ?? given;
}

/** For a program that has written nothing and told of no error, as one that catches every error does. */
function fromSource(source: string): string | undefined {
	if (/(?:in|out)puts\\/.test(source)) {
		return backslashAdvice;
	}

	if (!source.includes('inputs')) {
		return 'The name "inputs" is nowhere in the program.';
	}

	return /mkdir|makedirs|createDirector/.test(source) ? undefined : 'It must create outputs/ itself, and seems not to.';
}

/** One line at most. */
export function adviceOn(evidence: Evidence, hasStrays: boolean): string[] {
	const {marks, ending, workspace} = evidence;
	const hasWritten = hasStrays || marks.some(({answer}) => answer);
	const isSilent = !hasWritten && (ending.wasStopped || ending.exitCode === 0);
	const advice = fromError(evidence) ?? (isSilent ? fromSource(workspace.source) : undefined);
	return advice ? [advice] : [];
}
