import {Box} from 'ink';
import type {ReactElement} from 'react';
import {courseSize, longestWordIn, sizeLabel, type GridSize} from '../../crossword/size.js';
import {restartMark, validMark} from '../draw/chart.js';
import {densityMark, keptMark} from '../components/charts.js';
import {islandSamples} from '../draw/grid/island-looks.js';
import {sampleCells} from '../draw/grid/snapshot-looks.js';
import {Lines} from '../components/lines.js';
import {gapIn, wrap} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import {runBindings} from '../state/keys.js';
import type {Session} from '../state/session.js';
import type {ViewProps} from './view.js';

const columnWidth = 40;
const termWidth = 12;
const leastTermsWidth = 38;
const widestTerms = 70;

const rulesInShort = (size: GridSize, isCourseAlphabet: boolean): string[] => [
	`1 The grid is ${sizeLabel(size)}.`,
	`2 Words have 2–${longestWordIn(size)} letters${isCourseAlphabet ? ', a–z' : ''}.`,
	'3 They read across or down,',
	'4 lie whole inside the grid,',
	'* and agree where they cross.',
	'5 Every word is crossed.',
	'6 Parallel words share no cell.',
	'7 No unlisted words, no 2×2 block.',
	'8 It is all one piece.',
];

const glossary = [
	['individual', 'One layout of all the words. The population is a set of them.'],
	['joined', 'A word that is part of the crossword and breaks no rule with other joined words.'],
	['stray', 'A word that is not joined yet.'],
	['island', 'A group of words that are connected by crossings. A crossword is one island.'],
	['fitness', 'The score of an individual. Higher is better.'],
	['best', 'The highest fitness in one generation.'],
	['kept answer', 'The best crossword of the whole run. Valid ones are compared by crossings, then by area.'],
	['elite', 'The individuals that go unchanged into the next generation.'],
	['restart', 'A new random population replaces one that has stopped improving.'],
	['density', 'A score that counts mostly crossings. Selection may use it while polishing.'],
	['polishing', 'The search for a better crossword after the first valid one.'],
];

function termLines(width: number): string[] {
	const lines = glossary.flatMap(([term, meaning]) =>
		wrap(meaning, width - termWidth, 4).map(
			(line, place) => theme.accent((place === 0 ? term : '').padEnd(termWidth)) + line,
		),
	);
	return [theme.heading('Terms'), ...lines];
}

function crosswordMarks(): string[] {
	const {joined, changed, stray, fault} = sampleCells();
	return [
		`${joined} joined to the crossword`,
		`${changed} new or moved since the last best`,
		`${stray} a stray: a word not joined yet`,
		`${fault} this cell breaks a rule`,
	];
}

function islandMarks(): string[] {
	const {islands, lone, clash, fault} = islandSamples();
	return [
		`${islands} islands: groups that do not meet`,
		`${lone} a word that nothing crosses`,
		`${clash} two different letters clash here`,
		`${fault} words overlap or touch here`,
	];
}

function markAndRuleLines({experiment}: Session, gap: readonly string[]): string[] {
	const run = experiment.stage?.run;
	const isCourseAlphabet = !run || /^[a-z]+$/.test(run.words.join(''));
	return [
		theme.heading('Marks'),
		...(run?.settings.repairs === false ? islandMarks() : crosswordMarks()),
		`${theme.good(validMark)}  first valid, ${restartMark} restart, ${theme.good(keptMark)} kept answer`,
		`${densityMark}  from here, selection by density`,
		...gap,
		theme.heading('Rules'),
		...rulesInShort(run?.settings.size ?? courseSize, isCourseAlphabet),
	];
}

function noticeLines(notices: readonly string[], width: number, height: number): string[] {
	const room = height - 1;
	const lines = notices.flatMap((notice) => wrap(notice, width, room));
	const shown = lines.length > room ? [...lines.slice(0, room - 1), '… and more, which you see on quitting'] : lines;
	return notices.length > 0 ? [theme.heading('Notices'), ...shown] : [];
}

/** The keys, then the marks, rules and notices. A wide screen explains the terms too. */
export function HelpView({session, width, height}: ViewProps): ReactElement {
	const gap = gapIn(height);
	const termsWidth = Math.min(width - 2 * columnWidth - 2, widestTerms);
	const terms = termsWidth >= leastTermsWidth ? termLines(termsWidth) : [];
	const hasTerms = terms.length > 0 && terms.length <= height;
	const middleWidth = hasTerms ? columnWidth + 2 : width - columnWidth;
	const keys = [
		theme.heading('Keys'),
		...runBindings.filter(({help}) => help).map(({label, help}) => `${theme.accent(label.padEnd(6))} ${help}`),
	];
	const above = [...markAndRuleLines(session, gap), ...gap];
	const notices = noticeLines(session.notices, hasTerms ? columnWidth : middleWidth, height - above.length);
	return (
		<Box height={height} alignItems="center" justifyContent="center">
			<Box>
				<Lines width={columnWidth} lines={keys} />
				<Lines width={middleWidth} lines={[...above, ...notices]} />
				{hasTerms ? <Lines width={termsWidth} lines={terms} /> : null}
			</Box>
		</Box>
	);
}
