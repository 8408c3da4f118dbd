// A program's grade as text and as JSON.
import {baseName} from '../../system/paths.js';
import {jsonLine, printable} from '../../text/escape.js';
import {linesOfProblem} from '../shared/program-faults.js';
import type {Graded} from './grade-one.js';
import {hasPassed, isAnswered, type Mark} from './mark.js';

export const passedIn = ({marks}: Graded): number => marks.filter((mark) => hasPassed(mark)).length;

const asLines = (lines: readonly string[]): string => lines.map((line) => `${printable(line).trimEnd()}\n`).join('');

export const formatMark = (mark: Mark): string =>
	asLines([`${hasPassed(mark) ? 'pass' : 'FAIL'}  ${baseName(mark.list.file).padEnd(11)}  ${mark.reason}`]);

const warningOf = ({marks}: Graded): string | undefined => marks.find(({warning}) => warning)?.warning;

/** What follows the verdicts of a single program. */
export function formatEnd(graded: Graded): string {
	const {marks, problems} = graded;
	const notes = [...problems.flatMap((problem) => linesOfProblem(problem)), warningOf(graded) ?? []].flat();
	return asLines([
		...(notes.length > 0 ? ['', ...notes] : []),
		'',
		`${passedIn(graded)} of ${marks.length} lists passed`,
	]);
}

const withFileName = ({list, reason}: Mark): string =>
	reason.startsWith('output') ? reason : `${baseName(list.file)}: ${reason}`;

/** The one thing to tell of a program. How it ended matters most only if that cost it an answer. */
function mainFault(graded: Graded): string | undefined {
	const {marks, problems} = graded;
	const failed = marks.find((mark) => !hasPassed(mark));
	const ofList = failed && withFileName(failed);
	const ofRun = problems.at(0)?.summary;
	const isAboutRun = marks.some((mark) => !isAnswered(mark) || mark.isMisnumbered);
	return (isAboutRun ? ofRun : ofList) ?? ofRun ?? ofList ?? warningOf(graded);
}

export function formatRow(graded: Graded, nameWidth: number): string {
	const total = String(graded.marks.length);
	const score = `${String(passedIn(graded)).padStart(total.length)}/${total}`;
	return asLines([`${graded.program.file.padEnd(nameWidth)}  ${score}  ${mainFault(graded) ?? ''}`]);
}

export const fieldsOf = (
	graded: Graded,
): Record<'program' | 'interpreter', string> & Record<'passed' | 'lists', number> & {problem?: string} => ({
	program: graded.program.file,
	passed: passedIn(graded),
	lists: graded.marks.length,
	interpreter: graded.program.interpreter.version,
	problem: mainFault(graded),
});

export const formatJson = (graded: Graded): string =>
	jsonLine({
		...fieldsOf(graded),
		verdicts: graded.marks.map((mark) => ({
			file: baseName(mark.list.file),
			valid: hasPassed(mark),
			reason: mark.reason,
		})),
	});
