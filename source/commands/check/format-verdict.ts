// What `check` prints on stdout for one answer.
import {faultMark, formatGrid} from '../../answers/grid-text.js';
import {describeAnswer} from '../../answers/outcome.js';
import {brokenRules, describeViolation, verdictFields} from '../../answers/verdict.js';
import {jsonLine, printable} from '../../text/escape.js';
import {hintsOf, isLayoutValid, type Examined} from './examine-answer.js';
import type {Judged} from './load-pair.js';

export function formatJson(file: string, examined: Examined): string {
	const {crossword, refusal} = examined;
	const layoutValid = isLayoutValid(examined);
	if (refusal) {
		return jsonLine({file, valid: false, layoutValid, error: [refusal.message, ...hintsOf(examined)].join('; ')});
	}

	const {answer, list, rules} = crossword!;
	return jsonLine({file, valid: layoutValid, layoutValid, ...verdictFields(answer, list.entries, rules)});
}

/** The grid, and the verdict below it. */
export function formatDrawn(file: string, {crossword, refusal}: Examined): string {
	if (!crossword) {
		return '';
	}

	const legend = crossword.answer.verdict.valid ? '' : ` (cells are row,column; ${faultMark} marks them)`;
	return `${formatGrid(crossword.answer)}${verdictLine(file, crossword, refusal !== undefined)}${legend}\n`;
}

export function formatViolations({crossword}: Examined): string {
	const {layout = [], verdict} = crossword?.answer ?? {};
	return verdict?.violations.map((violation) => `  ${describeViolation(violation, layout)}\n`).join('') ?? '';
}

export function formatBriefly(file: string, {crossword, refusal}: Examined): string {
	if (!crossword) {
		return '';
	}

	const {verdict} = crossword.answer;
	const rules = verdict.valid ? '' : ` (${brokenRules(verdict)})`;
	return `${verdictLine(file, crossword, refusal !== undefined)}${rules}\n`;
}

function verdictLine(file: string, {answer, list, rules}: Judged, isRefused: boolean): string {
	const link = answer.verdict.valid ? 'but' : 'and';
	const lead = isRefused ? `wrong format, ${link} the crossword is ` : '';
	return `${printable(file)}: ${lead}${describeAnswer(answer, list.entries, rules)}`;
}
