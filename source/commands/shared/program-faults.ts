// What `grade` and `check-fitness` both say about a program that they run.
import type {Program} from '../../system/programs/interpreters.js';
import type {Ending} from '../../system/programs/running.js';
import {linesLogged} from '../../system/streams.js';
import {counted, listed} from '../../text/phrases.js';

/** A sentence, and lines that go below it. */
export type Problem = {readonly summary: string; readonly details: readonly string[]};

const mostLines = 6;
const longestLine = 200;

export const linesOfProblem = ({summary, details}: Problem): string[] => [
	summary,
	...details.map((line) => `  ${line}`),
];

export function announcement(programs: readonly Program[], task: string): string[] {
	const versions = listed([...new Set(programs.map(({interpreter}) => interpreter.version))]);
	const names = programs.length === 1 ? programs[0].file : counted(programs.length, 'program');
	return [`Running ${names} with ${versions}, ${task}.`, 'A program runs with your rights, and is not in a sandbox.'];
}

const shownLines = (text: string): string[] =>
	linesLogged(text)
		.filter((line) => line.trim() !== '')
		.map((line) => (line.length > longestLine ? `${line.slice(0, longestLine)}…` : line));

export const lastLinesOf = (text: string, count = mostLines): string[] => shownLines(text).slice(-count);

/** Node prints an error's `code`, `path` and so on in braces, below its stack. */
const nodeErrorFields = /^( +at .*) {\r?\n(?: .*\r?\n){1,50}}/gm;

/** Java and Node put the message above a long stack. Only the nearest of the program's own lines is kept of that. */
export function endOfError(errors: string): string[] {
	const isFrame = (line = ''): boolean => /^\s+at \S/.test(line);
	const isNoise = (line: string): boolean =>
		/^\s+at (?:java\.\w+\/|(?:.*\()?node:)|^\s+\.{3} \d+ more|^Node\.js v|^Picked up |^\s+[~^]+$|^\d+ errors?$|^only showing the first/.test(
			line,
		);
	const lines = shownLines(errors.replaceAll(nodeErrorFields, '$1')).filter((line) => !isNoise(line));
	return lines.filter((line, index) => !(isFrame(line) && isFrame(lines[index - 1]))).slice(-mostLines);
}

/** The line that names the error. */
function causeIn(lines: readonly string[]): string {
	const line = lines.findLast((line) => /(?:Error|Exception)\b(?::|$)|\berror:/.test(line)) ?? lines.at(-1);
	return line ? `: ${line.replace(/^(?:Exception in thread "[^"]*"|Caused by:) /, '').trim()}` : '';
}

/** A single line is in the summary already. */
const unlessAlone = (lines: readonly string[]): readonly string[] => (lines.length > 1 ? lines : []);

export function notCompiled(errors: string): Problem {
	const details = endOfError(errors);
	const advice = errors.includes(String.raw`'\ufeff'`)
		? ['Save the file as UTF-8 without a byte-order mark (BOM).']
		: [];
	return {summary: `It did not compile${causeIn(details)}`, details: [...unlessAlone(details), ...advice]};
}

/** Python and Node compile as they start. Then no line of the program is in the stack. */
export function isSyntaxError(errors: string): boolean {
	const hasRun = /^Traceback|^\s+at (?!(?:.*\()?node:)/m.test(errors);
	return /^(?:Syntax|Indentation|Tab)Error\b/m.test(errors) && !hasRun;
}

/** Nothing for a program that ended well, or that we stopped. */
export function crashOf({exitCode, signal, wasStopped, errors}: Ending): Problem | undefined {
	if (wasStopped || exitCode === 0) {
		return undefined;
	}

	if (isSyntaxError(errors)) {
		return notCompiled(errors);
	}

	const details = endOfError(errors);
	const how = signal ?? `exit code ${exitCode}`;
	return {summary: `It crashed (${how})${causeIn(details)}`, details: unlessAlone(details)};
}
