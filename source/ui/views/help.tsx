import {Box} from 'ink';
import type {ReactElement} from 'react';
import {courseSize, longestWordIn, sizeLabel, type GridSize} from '../../crossword/size.js';
import type {Run} from '../../run/run.js';
import {Lines} from '../components/lines.js';
import {eliteMark, parentMark} from '../draw/roles.js';
import {validMark} from '../draw/run-charts.js';
import {gapIn, wrap, type Size} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import type {Hint} from '../state/keys.js';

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
	'8 It is all one island.',
];

const glossary = [
	['individual', 'One layout of all the words. The population is a set of them.'],
	['joined', 'A word that is part of the crossword and breaks no rule with other joined words.'],
	['stray', 'A word that is not joined yet.'],
	['fittest', 'The highest fitness in one generation.'],
	['best', 'The crossword with the most crossings in the run so far.'],
	['restart', 'A new random population replaces one that has stopped improving.'],
	['density', 'A score that counts mostly crossings. Selection may use it after the first valid crossword.'],
];

function termLines(width: number): string[] {
	const lines = glossary.flatMap(([term, meaning]) =>
		wrap(meaning, width - termWidth, 4).map(
			(line, place) => theme.heading((place === 0 ? term : '').padEnd(termWidth)) + line,
		),
	);
	return [theme.heading('Terms'), ...lines];
}

function meaningAndRuleLines(run: Run | undefined, gap: readonly string[]): string[] {
	const isCourseAlphabet = !run || /^[a-z]+$/.test(run.words.join(''));
	return [
		`${theme.heading('New here?')} Run evocross lesson`,
		'Fitness is a score: higher is better.',
		'An island is a group of crossed words.',
		`${eliteMark} elite: goes on unchanged`,
		`${theme.parent(parentMark)} parent: may have children`,
		`${theme.valid(validMark)} valid: breaks no rule`,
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

type Props = {
	readonly keys: readonly Hint[];
	readonly run: Run | undefined;
	readonly notices: readonly string[];
} & Size;

/** The keys, then the marks, rules and notices. A wide screen explains the terms too. */
export function HelpView({keys, run, notices, width, height}: Props): ReactElement {
	const gap = gapIn(height);
	const termsWidth = Math.min(width - 2 * columnWidth - 2, widestTerms);
	const terms = termsWidth >= leastTermsWidth ? termLines(termsWidth) : [];
	const hasTerms = terms.length > 0 && terms.length <= height;
	const middleWidth = hasTerms ? columnWidth + 2 : width - columnWidth;
	const keyLines = keys.map(({label, text}) => `${theme.heading(label.padEnd(6))} ${text}`);
	const above = [...meaningAndRuleLines(run, gap), ...gap];
	const below = noticeLines(notices, hasTerms ? columnWidth : middleWidth, height - above.length);
	return (
		<Box height={height} alignItems="center" justifyContent="center">
			<Box>
				<Lines width={columnWidth} lines={[theme.heading('Keys'), ...keyLines]} />
				<Lines width={middleWidth} lines={[...above, ...below]} />
				{hasTerms ? <Lines width={termsWidth} lines={terms} /> : null}
			</Box>
		</Box>
	);
}
