// Lists in which a word has its clue on the next line.
import {worksheetKind} from '../rows/worksheet-lines.js';
import {hasCapital, wordCount} from '../rows/cell-text.js';
import {most, share} from '../rows/measures.js';
import type {Row, Skipped, Table, TypedLine} from '../reading.js';
import {withoutMarkdown} from './markdown.js';
import type {Scan} from './scan.js';
import {mark} from './separators.js';

const heading = /^#{1,6} +(?:\d+[.)] )?/;
const label = /^(?:[qa]|question|answer|word|term|clue|hint|definition|meaning)? ?: *|:$/gi;

export function pairedTable(scan: Scan): Table {
	const blocks = blocksOf(scan);
	const rows = blocks.map((block): Row => {
		const cells = block.slice(0, 2).map(({text}) => text.replaceAll(label, ''));
		return {...block[0], cells, text: cells.join('\t')};
	});
	const paired = new Set(blocks.flatMap((block) => block.slice(0, 2)));
	const others = scan.lines.filter((line) => !paired.has(line));
	const skipped = others.map((line): Skipped => ({...line, kind: worksheetKind(line.text) ?? 'furtherLine'}));
	return {form: 'pairs', rows, skipped};
}

/** Lines that belong together: below a heading or a bold term, between blank lines, or else two by two. */
function blocksOf({lines, comments}: Scan): TypedLine[][] {
	const content = lines.filter(({text}) => !worksheetKind(text));
	const headings = comments
		.filter(({line, text}) => heading.test(text) && line < (lines.at(-1)?.line ?? 0))
		.map(({line, text}) => ({line, text: withoutMarkdown(text.replace(heading, '')), isBold: true}));
	const all = [...headings, ...content].sort((a, b) => a.line - b.line);
	const terms = grouped(all, ({isBold}) => isBold).filter((block) => block[0].isBold && block.length > 1);
	const paragraphs = grouped(content, ({followsGap}) => followsGap);
	const areShort = (blocks: TypedLine[][], longest: number): boolean =>
		blocks.length > 1 && share(blocks, ({length}) => length > 1 && length <= longest) > 0.7;
	const found = (areShort(terms, 8) && terms) || (areShort(paragraphs, 3) && paragraphs);
	// The line that is left over is the first if that is unlike a word, and else a last word with no clue.
	const [first, second = first] = content;
	const isUnlikeWord = ({text}: TypedLine): boolean => /^\d+$/.test(text) || wordCount(text) > wordCount(second.text);
	const hasTitle = content.length % 2 === 1 && (second.followsGap === true || isUnlikeWord(first));
	return found || grouped(content, (_, place) => place % 2 === Number(hasTitle));
}

function grouped(lines: readonly TypedLine[], opens: (line: TypedLine, place: number) => unknown): TypedLine[][] {
	const starts = [...lines.keys()].filter((place) => place === 0 || opens(lines[place], place));
	return starts.map((start, place) => lines.slice(start, starts[place + 1]));
}

/** Pairs show in that one side is the wordier, time after time. */
export function pairOdds(scan: Scan): number {
	const pairs = pairedTable(scan).rows.flatMap(({cells}) => (cells.length > 1 ? [cells] : []));
	const isLopsided = ([word, clue]: readonly string[]): boolean =>
		wordCount(clue) > wordCount(word) && !mark.test(word) && !mark.test(clue.slice(0, 20));
	const sides = [pairs, pairs.map((pair) => pair.toReversed())].find((sides) => share(sides, isLopsided) > 0.7);
	const isClue = ([word, clue]: readonly string[]): boolean =>
		(wordCount(clue) > 2 || (hasCapital(clue) && !hasCapital(word))) && !/^\S+[,;]/.test(clue);
	return sides && pairs.length > 1 ? (most(sides, isClue) ? 0.96 : 0.82) : 0;
}
