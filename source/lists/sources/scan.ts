// Text to typed lines: comments are set aside, and numbers, bullets and emphasis taken off.
import {isBlank, linesOf} from '../decoding/decode.js';
import {InputError} from '../../errors/input-error.js';
import {isComment} from '../rows/cell-text.js';
import {countsUp} from '../rows/measures.js';
import {sampleRows, type TypedLine} from '../reading.js';
import {withoutMarkdown} from './markdown.js';

export type Scan = {
	readonly text: string;
	readonly lines: readonly TypedLine[];
	readonly comments: readonly TypedLine[];
	/** Whether lines past the limit were left unread. */
	readonly isCut: boolean;
};

const longestLine = 100_000;
const mostCommentsKept = 1000;

const number = String.raw`[([]?\d{1,4}[.)\]]\.?(?![\d.])\s*`;
const bullet = String.raw`[•·‣■-◿☐-☒✅✓✔➢\uF0A7\uF0B7]\uFE0F?\s*`;
const sureMarker = new RegExp(String.raw`^ *(?:${bullet}(?:${number})?|${number}|[*+–—-]\s+(?:\[[ x]] )?|o\t)`);
/** These are markers only where they count up, or `7 up`, `144: a gross` and `E. coli` would lose their start. */
const counters = [
	/^ *(\d{1,4})(?::(?!\d) *|[,;\t](?!\d{3})(?=[^,;\t]*: )|(?: [–—-])? +(?=\S)(?![+x×*/÷=] ))/,
	/^ *\(?([a-z])[.)]\s+/i,
];
const frontMatter = /^---\n(?:\w+:.*\n(?:[ -] .*\n){0,20}){1,20}---\n(?=\s*\S)/;

export function scan(text: string, mostLines: number): Scan {
	const content: TypedLine[] = [];
	const comments: TypedLine[] = [];
	const bodyStart = frontMatter.exec(text)?.[0].split('\n').length ?? 0;
	let last = 0;
	let followsGap = false;
	for (const found of linesOf(text)) {
		followsGap ||= found.line > last + 1;
		last = found.line;
		if (found.text.length > longestLine) {
			throw new InputError([{line: last, message: `is longer than ${longestLine.toLocaleString('en')} characters`}]);
		}

		if (isComment(found.text) || last < bodyStart || (last === 1 && /^"?sep=/.test(found.text))) {
			comments[Math.min(comments.length, mostCommentsKept)] = found;
		} else if (content.push({...found, followsGap}) > mostLines) {
			return {text, lines: content, comments, isCut: true};
		} else {
			followsGap = false;
		}
	}

	const marker = counters.find((counter) => countsLines(counter, content.slice(0, sampleRows))) ?? sureMarker;
	const lines = withoutColumns(content).map((line) => {
		const unmarked = line.text.replace(marker.test(line.text) ? marker : sureMarker, '');
		return {
			...line,
			text: withoutMarkdown(unmarked).trim(),
			isMarked: unmarked !== line.text,
			isBold: /^\*\*[^*]+\*\*:?$/.test(unmarked.trim()),
			indent: /^\s*/.exec(line.text)![0].replaceAll('\t', '    ').length,
		};
	});
	return {text, lines: lines.filter(({text}) => !isBlank(text)), comments, isCut: false};
}

/** `1. rain   5. play` is two lines of a list that is set in columns, if all the numbers make one count. */
function withoutColumns(lines: readonly TypedLine[]): readonly TypedLine[] {
	const numberOf = ({text}: TypedLine): string | undefined => /^\s*(\d+)[.)] /.exec(text)?.[1];
	const parted = lines.flatMap((line) =>
		numberOf(line) ? line.text.split(/(?<=\S)\s+(?=\d{1,3}[.)] )/).map((text) => ({...line, text})) : line,
	);
	const numbered = parted.filter((line) => numberOf(line));
	const numbers = numbered.map((line) => Number(numberOf(line))).sort((a, b) => a - b);
	const isOneCount = numbers.every((number, place) => number === numbers[0] + place);
	// A CSV file's rows are known by their lines.
	return isOneCount && !numbered.some(({text}) => /[,;]|\S\t/.test(text.slice(4))) ? parted : lines;
}

function countsLines(counter: RegExp, lines: readonly TypedLine[]): boolean {
	const labels = lines.flatMap(({text}) => counter.exec(text)?.[1] ?? []);
	const numbers = labels.map((label) => Number.parseInt(label, /\d/.test(label) ? 10 : 36));
	return labels.length * 3 > lines.length && countsUp(numbers);
}
