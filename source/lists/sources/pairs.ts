// Lists in which a word has its clue on the next line.
import {worksheetKind} from '../rows/worksheet-lines.js';
import {hasCapital, novelty, wordCount} from '../rows/cell-text.js';
import {most, share} from '../rows/measures.js';
import {hasRule, type Era} from '../older/formats.js';
import type {Row, Skipped, Table, TypedLine} from '../reading.js';
import {withoutMarkdown} from './markdown.js';
import type {Scan} from './scan.js';
import {mark} from './separators.js';

const heading = /^#{1,6} +(?:\d+[.)] )?/;
const label = /^(?:[qa]|question|answer|word|term|clue|hint|definition|meaning)? ?: *|:$/gi;

export function pairedTable(scan: Scan, era: Era): Table {
	const blocks = blocksOf(scan, era);
	const rows = blocks.map((block): Row => {
		const cells = block.slice(0, 2).map(({text}) => text.replaceAll(label, ''));
		return {...block[0], cells, text: cells.join('\t')};
	});
	const paired = new Set(blocks.flatMap((block) => block.slice(0, 2)));
	const others = scan.lines.filter((line) => !paired.has(line));
	const skipped = others.map((line): Skipped => ({...line, kind: worksheetKind(line.text) ?? 'furtherLine'}));
	return {form: 'pairs', rows, skipped};
}

/** A term and the lines below it. */
type Block = TypedLine[];

/** The lines that belong together. What the file shows by its bullets comes before a guess. */
function blocksOf({lines, comments}: Scan, era: Era): Block[] {
	const content = lines.filter(({text}) => !worksheetKind(text));
	const headings = comments
		.filter(({line, text}) => heading.test(text) && line < (lines.at(-1)?.line ?? 0))
		.map(({line, text}) => ({line, text: withoutMarkdown(text.replace(heading, '')), isBold: true}));
	const all = [...headings, ...content].sort((a, b) => a.line - b.line);
	const guessed = belowBoldTerms(all) ?? paragraphsOf(content);
	const twos = twoByTwo(content);
	if (!hasRule(era, 'wholePairs')) {
		return guessed ?? twos;
	}

	return aboveBullets(all) ?? (guessed && !hidesPairs(guessed, twos) ? guessed : twos);
}

const longestBlock = {term: 8, paragraph: 3};
const mostWordsInTerm = 5;

const areShort = (blocks: readonly Block[], longest: number): boolean =>
	blocks.length > 1 && share(blocks, ({length}) => length > 1 && length <= longest) > 0.7;

function belowBoldTerms(lines: readonly TypedLine[]): Block[] | undefined {
	const blocks = grouped(lines, ({isBold}) => isBold).filter((block) => block[0].isBold && block.length > 1);
	return areShort(blocks, longestBlock.term) ? blocks : undefined;
}

function paragraphsOf(lines: readonly TypedLine[]): Block[] | undefined {
	const blocks = grouped(lines, ({followsGap}) => followsGap);
	return areShort(blocks, longestBlock.paragraph) ? blocks : undefined;
}

/** Terms with a bulleted definition under each. Bullets that are no wordier than the line above are words under a heading. */
function aboveBullets(lines: readonly TypedLine[]): Block[] | undefined {
	const blocks = grouped(lines, ({isMarked}) => !isMarked);
	const defined = blocks.filter((block) => !block[0].isMarked && block.length > 1);
	const isDefined = ([term, below]: Block): boolean =>
		wordCount(below.text) > wordCount(term.text) && !/[.。]$/.test(term.text);
	// Without a bold term to show it, a line above several bullets is a heading too.
	const longest = defined.some(([term]) => term.isBold) ? longestBlock.term : 2;
	return areShort(blocks, longest) && share(defined, isDefined) > 0.7 ? defined : undefined;
}

function twoByTwo(lines: readonly TypedLine[]): Block[] {
	// The line that is left over is the first if that is unlike a word, and else a last word with no clue.
	const [first, second = first] = lines;
	const isUnlikeWord = ({text}: TypedLine): boolean => /^\d+$/.test(text) || wordCount(text) > wordCount(second.text);
	const hasTitle = lines.length % 2 === 1 && (second.followsGap === true || isUnlikeWord(first));
	return grouped(lines, (_, place) => place % 2 === Number(hasTitle));
}

/** Whether the lines go two by two throughout, and only some of their terms are bold or follow a blank line. */
function hidesPairs(guessed: readonly Block[], twos: readonly Block[]): boolean {
	const terms = new Set(twos.map(([term]) => term));
	const shown = new Set(guessed.map(([term]) => term));
	const hidden = [...terms].filter((term) => !shown.has(term));
	const isNew = novelty();
	const isLikeTerm = ({text}: TypedLine): boolean => wordCount(text) <= mostWordsInTerm && isNew(text);
	return hidden.length > 1 && [...shown].every((term) => terms.has(term)) && share(hidden, isLikeTerm) > 0.8;
}

function grouped(lines: readonly TypedLine[], opens: (line: TypedLine, place: number) => unknown): Block[] {
	const starts = [...lines.keys()].filter((place) => place === 0 || opens(lines[place], place));
	return starts.map((start, place) => lines.slice(start, starts[place + 1]));
}

/** Pairs show in that one side is the wordier, time after time. */
export function pairOdds(scan: Scan, era: Era): number {
	const pairs = pairedTable(scan, era).rows.flatMap(({cells}) => (cells.length > 1 ? [cells] : []));
	const isLopsided = ([word, clue]: readonly string[]): boolean =>
		wordCount(clue) > wordCount(word) && !mark.test(word) && !mark.test(clue.slice(0, 20));
	const sides = [pairs, pairs.map((pair) => pair.toReversed())].find((sides) => share(sides, isLopsided) > 0.7);
	const isClue = ([word, clue]: readonly string[]): boolean =>
		(wordCount(clue) > 2 || (hasCapital(clue) && !hasCapital(word))) && !/^\S+[,;]/.test(clue);
	return sides && pairs.length > 1 ? (most(sides, isClue) ? 0.96 : 0.82) : 0;
}
