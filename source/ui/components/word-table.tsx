import type {ReactElement} from 'react';
import {rules, violationKinds, type ViolationKind} from '../../crossword/violation.js';
import type {Snapshot} from '../../run/snapshot.js';
import {blankLines, fit, scrollStart, spread, type Size} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import {Lines} from './lines.js';

const wordWidthOf = (words: readonly string[]): number =>
	Math.min(Math.max(15, ...words.map((word) => word.length)), 20);

export const leastTableWidth = 35;

/** How many columns of words fit side by side. */
export const tableColumnsIn = (width: number): number => Math.floor((width + 1) / (leastTableWidth + 1));

export function rulesBrokenBy(word: number, {verdict, judged}: Snapshot): ViolationKind[] {
	return violationKinds.filter((kind) =>
		verdict.violations.some((violation) => violation.kind === kind && violation.words.includes(judged.indexOf(word))),
	);
}

/** Each word with its line of the answer and the rules it breaks; in several columns where there is room and need. */
export function WordTable({
	snapshot,
	chosen,
	width,
	height,
}: {readonly snapshot: Snapshot; readonly chosen?: number} & Size): ReactElement {
	const {layout} = snapshot;
	const rows = height - 1;
	const columns = Math.min(tableColumnsIn(width), Math.ceil(layout.length / rows));
	const first = scrollStart(chosen ?? 0, layout.length, rows * columns);
	const wordWidth = wordWidthOf(layout.map(({word}) => word));
	const rulesWidth = leastTableWidth - wordWidth - 10;

	const entries = layout.slice(first, first + rows * columns).map(({word, row, column, direction}, offset) => {
		const broken = rulesBrokenBy(first + offset, snapshot).map((kind) => rules[kind].number ?? '*');
		const verdict = broken.join(broken.length * 2 > rulesWidth + 1 ? '' : ' ') || '✓';
		const isLeftOut = !snapshot.judged.includes(first + offset);
		const answerLine = `${String(row).padStart(2)} ${String(column).padStart(2)} ${direction} `;
		const text = `${fit(word, wordWidth).padEnd(wordWidth)} ${isLeftOut ? 'left out' : answerLine}`;
		const marked = first + offset === chosen ? `›${theme.chosenTile(text)}` : ` ${text}`;
		const verdictStyle = broken.length > 0 ? theme.bad : theme.good;
		return marked + verdictStyle((isLeftOut ? '' : verdict).padEnd(rulesWidth));
	});
	const range = entries.length < layout.length ? ` ${first + 1}–${first + entries.length}/${layout.length}` : '';
	const titles = [` ${theme.heading('Words')}${range}`, ...blankLines(columns - 1)];
	const heading = titles
		.map((title) => spread(title, ' r  c d rules', wordWidth + 15))
		.join(' '.repeat(rulesWidth - 4));
	const lines = entries.slice(0, rows).map((_, row) => entries.filter((_, index) => index % rows === row).join(' '));
	return <Lines width={width} lines={[heading, ...lines]} />;
}
