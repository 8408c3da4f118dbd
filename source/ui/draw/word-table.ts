import {rules, violationKinds, type ViolationKind} from '../../crossword/violation.js';
import type {Snapshot} from '../../run/snapshot.js';
import {validMark} from './run-charts.js';
import {blankLines, fit, scrollStart, spread, type Size} from './text.js';
import {theme} from './theme.js';

const columnWidth = 35;
const genesHeading = 'row col dir ';
/** Enough for the number of each rule, without spaces. */
const rulesWidth = 6;
const wordWidth = columnWidth - genesHeading.length - rulesWidth - 2;

export function rulesBrokenBy(word: number, {verdict, judged}: Snapshot): ViolationKind[] {
	return violationKinds.filter((kind) =>
		verdict.violations.some((violation) => violation.kind === kind && violation.words.includes(judged.indexOf(word))),
	);
}

/** Each word with its line of the answer and the rules it breaks; in several columns where there is room and need. */
export function drawWordTable(snapshot: Snapshot, chosen: number, {width, height}: Size): string[] {
	const count = snapshot.layout.length;
	const rows = height - 1;
	const columns = Math.min(Math.floor((width + 1) / (columnWidth + 1)), Math.ceil(count / rows));
	const first = scrollStart(chosen, count, rows * columns);
	const shown = [...snapshot.layout.keys()].slice(first, first + rows * columns);
	const entries = shown.map((word) => drawEntry(snapshot, word, word === chosen));

	const range = shown.length < count ? ` ${first + 1}–${first + shown.length}/${count}` : '';
	const titles = [` ${theme.heading('Words')}${range}`, ...blankLines(columns - 1)];
	const heading = titles.map((title) => spread(title, genesHeading + 'rules'.padEnd(rulesWidth), columnWidth));
	const lines = entries.slice(0, rows).map((_, row) => entries.filter((_, index) => index % rows === row).join(' '));
	return [heading.join(' '), ...lines];
}

function drawEntry(snapshot: Snapshot, place: number, isChosen: boolean): string {
	const {word, row, column, direction} = snapshot.layout[place];
	const isLeftOut = !snapshot.judged.includes(place);
	const genes = isLeftOut ? 'left out' : [row, column, direction].map((gene) => String(gene).padStart(3)).join(' ');
	const text = `${fit(word, wordWidth).padEnd(wordWidth)} ${genes.padStart(genesHeading.length - 1)}`;

	const broken = rulesBrokenBy(place, snapshot).map((kind) => rules[kind].number ?? '*');
	const numbers = broken.join(2 * broken.length > rulesWidth ? '' : ' ');
	const [verdict, style] = broken.length > 0 ? [numbers, theme.bad] : [isLeftOut ? '' : validMark, theme.valid];
	return `${isChosen ? `›${theme.tile(text)}` : ` ${text}`} ${style(verdict.padEnd(rulesWidth))}`;
}
