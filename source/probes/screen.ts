// What `check-fitness` prints: one screen, worst first.
import wrapAnsi from 'wrap-ansi';
import {withCommas} from '../text/phrases.js';
import {courseExample} from './examples.js';
import {lineOf} from './line.js';
import {mistakesIn, type Mistake} from './mistakes.js';
import {pictureOf} from './picture.js';
import type {Probe} from './index.js';

const columns = 80;
/** Of 24 rows, two go to the notices above and one to the next prompt. */
const rows = 21;
const narrowestPicture = 16;

const conditionNotes = {
	order: 'With the words in reverse order, its reply is right.',
	direction: 'With across and down exchanged, its reply is right.',
};

const wrapped = (text: string, width: number): string[] => wrapAnsi(text, width).split('\n');

const heightOf = (lines: readonly string[]): number =>
	lines.reduce((sum, {length}) => sum + Math.max(Math.ceil(length / columns), 1), 0);

function titleOf({topic, example, isGuess}: Mistake): string {
	const verb = example.verdict.valid ? 'Refuses' : 'Accepts';
	return `${verb} ${topic.name}${isGuess ? ' (a guess)' : ''}`;
}

/** The drawing on the left, and the text on the right. The layout's line is never broken, so that it can be copied. */
function inFull(mistake: Mistake): string[] {
	const {topic, example, condition} = mistake;
	const picture = pictureOf(example);
	const indent = Math.max(narrowestPicture, ...picture.map(({length}) => length)) + 1;
	const room = columns - indent;
	const fitsBeside = example.line.length <= room;
	const text = [
		...wrapped(`${titleOf(mistake)}.`, room),
		...wrapped([topic.rule, ...(condition ? [conditionNotes[condition]] : [])].join(' '), room),
		...(fitsBeside ? [example.line] : []),
	];
	const both = Array.from({length: Math.max(picture.length, text.length)}, (_, row) =>
		((picture[row] ?? '').padEnd(indent) + (text[row] ?? '')).trimEnd(),
	);
	return ['', ...both, ...(fitsBeside ? [] : [example.line])];
}

const withLines = (rest: readonly Mistake[]): string[] =>
	rest.map((mistake) => `${titleOf(mistake)}: ${mistake.example.line}`);

const namesOnly = (rest: readonly Mistake[]): string[] =>
	wrapped(`${rest.map((mistake) => titleOf(mistake)).join('. ')}.`, columns);

/** As many are drawn as fit. The others get a line each, or else only their names. */
function fitted(mistakes: readonly Mistake[], room: number): string[] {
	const arrangements = mistakes.flatMap((_, undrawn) => {
		const drawn = mistakes.slice(0, mistakes.length - undrawn).flatMap((mistake) => inFull(mistake));
		const rest = mistakes.slice(mistakes.length - undrawn);
		const lead = [
			'',
			`Mend ${rest.length === mistakes.length - 1 ? 'that' : 'those'} and run this again, to see the rest drawn:`,
		];
		return undrawn === 0 ? [drawn] : [withLines, namesOnly].map((brief) => [...drawn, ...lead, ...brief(rest)]);
	});
	return arrangements.find((lines) => heightOf(lines) <= room) ?? arrangements.at(-1)!;
}

function summaryOf(probes: readonly Probe[], wrong: ReadonlySet<Probe>): string[] {
	const share = (isValid: boolean, noun: string): string | undefined => {
		const all = probes.filter(({verdict}) => verdict.valid === isValid);
		const count = all.filter((probe) => wrong.has(probe)).length;
		return count > 0 ? `${withCommas(count)} of ${withCommas(all.length)} ${noun}` : undefined;
	};

	const accepted = share(false, 'layouts that are not valid');
	const refused = share(true, 'valid crosswords');
	const refusesExample = [...wrong].some(({line}) => line === lineOf(courseExample));
	return [
		accepted && `It accepts ${accepted}. That loses marks.`,
		refused && `It refuses ${refused}. That slows the search.`,
		refusesExample && 'One of them is the course’s own example.',
	].filter((line) => typeof line === 'string');
}

export function formatFindings(probes: readonly Probe[], wrong: ReadonlySet<Probe>): string {
	if (wrong.size === 0) {
		return `It agrees with the rules on all ${withCommas(probes.length)} layouts.\n`;
	}

	const summary = summaryOf(probes, wrong);
	return [...summary, ...fitted(mistakesIn(probes, wrong), rows - summary.length)].map((line) => `${line}\n`).join('');
}
