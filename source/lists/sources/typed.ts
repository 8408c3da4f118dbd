// Every way in which typed text might be parted into cells.
import {isBlank} from '../decoding/decode.js';
import {largestPool} from '../entries/index.js';
import {once} from '../once.js';
import {withoutComment} from '../rows/cell-text.js';
import {mean, most, share} from '../rows/measures.js';
import {
	holdsOnlyAnswers,
	isTold,
	sampleRows,
	type LineForm,
	type Parting,
	type Pins,
	type Skipped,
	type Table,
} from '../reading.js';
import type {Era} from '../older/formats.js';
import {withAnki} from './anki.js';
import {csvTable} from './csv.js';
import {pairedTable, pairOdds} from './pairs.js';
import type {Scan} from './scan.js';
import {outsideBrackets, separatorCalled, separators, split, type Separator} from './separators.js';

const sampleCharacters = 20_000;
/** Separators with lower odds, such as brackets and slashes, often stand within an entry. */
const usualOdds = 0.95;

export function typedPartings(scanned: Scan, pins: Pins & Era): Parting[] {
	const {lines, separator} = pins;
	const head = {...scanned, lines: sampleOf(scanned)};
	const parting = (forms: LineForm[], odds: number, tableOf: (scan: Scan) => Table): Parting => {
		const sample = tableOf(head);
		const isWhole = head.lines.length === scanned.lines.length;
		return {forms, odds, sample, whole: once(() => (isWhole ? sample : tableOf(scanned)))};
	};

	const by = (separator: Separator, odds: number, forms: LineForm[] = ['clues']): Parting => ({
		...parting(forms, odds, (scan) => withAnki(tableBy(separator, scan), scan.comments)),
		separator: separator.name,
	});
	if (separator) {
		return [by(separatorCalled(separator), 1, lines ? ['clues', 'cells'] : ['clues'])];
	}

	const inPairs = (odds: number): Parting => parting(['pairs'], odds, (scan) => pairedTable(scan, pins));
	if (lines === 'pairs') {
		return [inPairs(1)];
	}

	const texts = head.lines.map(({text}) => withoutComment(text.slice(0, 400)));
	const weighed = separators.map((one) => ({one, odds: oddsOf(one, texts, isTold(pins))}));
	const separated = holdsOnlyAnswers(lines) ? [] : weighed.filter(({odds}) => odds > 0);
	// Brackets, slashes and the like on most lines speak against a list of bare words.
	const isParted = separated.some(({one, odds}) => !one.form && odds > 0.5 && odds < usualOdds);
	const odds = lines ? 0 : pairOdds(head, pins);
	return [
		parting(['cells'], isParted ? 0.7 : 1, lines === 'cells' ? groupedTable : answerTable),
		...separated.map(({one, odds}) => by(one, odds)),
		...(odds > 0 ? [inPairs(odds)] : []),
	];
}

/** Fewer lines where they are long. */
function sampleOf({lines}: Scan): Scan['lines'] {
	const sample = lines.slice(0, sampleRows);
	return sample.slice(0, Math.max(2, sampleCharacters / mean(sample.map(({text}) => text.length))));
}

function oddsOf({name, gap, odds, form}: Separator, texts: string[], wantsColumns: boolean): number {
	const having = texts.filter((text) => gap.test(text));
	// Titles and the inside of quoted cells have no separator, and a list may have clues for only a few words.
	const quorum = name === 'mixed' ? 0 : odds < usualOdds ? 0.6 : 0.3;
	const isRowOfWords = name === 'pipe' && having.length === 1 && having[0].split(gap).length > 2;
	if (having.length <= quorum * texts.length || isRowOfWords) {
		return name === 'mixed' && wantsColumns ? odds : 0;
	}

	if (name === 'space') {
		const isOtherwiseParted = most(texts, (text) => /^(?:\S+ )?(?:\S*[,;:=|\t/]|\S+ [–—=:~|-])/.test(text));
		const isSetOff = share(having, (text) => /^(?:[A-Z]{2,} +.*[a-z]|[a-z]+ [A-Z]\S* \S)/.test(text)) > 0.8;
		return isOtherwiseParted ? 0 : isSetOff ? 0.8 : wantsColumns ? 0.55 : odds;
	}

	// A comma with a space after it may be a sentence's own, and a program writes none.
	const isLoose = most(having, (text) => text[text.search(gap) + 1] === ' ' && !text.includes('"'));
	const isInPairs = texts.length > 2 && texts.every((text) => text.split(gap).length === 2);
	const looseOdds = form === 'commas' && !isInPairs ? 0.65 : 0.85;
	return isLoose && (form === 'commas' || form === 'semicolons') ? looseOdds : odds;
}

function tableBy({gap, sign, form}: Separator, scan: Scan): Table {
	const typedForm = sign === '|' ? 'pipes' : 'lines';
	return form ? {form, ...csvTable(scan, sign!)} : {form: typedForm, rows: scan.lines.map((line) => split(line, gap))};
}

/** Where the flags rule out clues, `Birds: hen, duck` is a heading and its words. */
function groupedTable(scan: Scan): Table {
	const heading = /^[^,;:\t]+: (?=.*,)/;
	const headed = scan.lines.filter(({text}) => heading.test(text));
	if (headed.length * 2 <= scan.lines.length) {
		return answerTable(scan);
	}

	const skipped = headed.map(({line, text}): Skipped => ({line, text: text.split(':')[0], kind: 'heading'}));
	const lines = scan.lines.map((line) => ({...line, text: line.text.replace(heading, '')}));
	return {...answerTable({...scan, lines}), skipped};
}

/** For a list without clues, whose commas, semicolons and tabs all part words. */
function answerTable({lines}: Scan): Table {
	const usual = separators.find(({form, gap}) => form && most(lines, ({text}) => gap.test(text)));
	// One line with | in it is no table.
	const gap = outsideBrackets(lines.filter(({text}) => text.includes('|')).length === 1 ? /[\t,;|]/ : /[\t,;]/);
	const piecesOf = (text: string): string[] => withoutComment(text).split(gap, largestPool + 2);
	const rows = lines.map((line) => ({...line, cells: piecesOf(line.text).filter((cell) => !isBlank(cell))}));
	return {form: usual?.form ?? 'lines', rows};
}
