// Lines that a worksheet has besides its words, and that show for what they are in any form of list.
import type {SkipKind} from '../notice.js';
import type {TypedLine} from '../reading.js';
import {hasCapital} from './cell-text.js';
import {most} from './measures.js';
import {namesField, namesTotal} from './labels.js';

const longestLine = 120;

const month = String.raw`(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?`;
const date = new RegExp(
	String.raw`^(?:[a-z]+day,? )?(?:\d{1,4}[./-]\d{1,2}[./-]\d{2,4}|(?:\d{1,2}\w{0,2} )?${month},? \d{4}|${month} \d{1,2}\w{0,2},? \d{4})$`,
	'i',
);
/** `4B`, `Year 4`, `CM1`, `6ème` */
const classCode = /^(?:\p{L}+ |\p{L}{1,3})?\d{1,2}(?:\p{L}{1,3})?(?: \p{L})?$/u;
const blankToFill = /[_.…]{3,}/;

/** `Name: ____`, or several such on one line. */
const isForm = (text: string): boolean =>
	/^\p{L}/u.test(text) &&
	blankToFill.test(text) &&
	text
		.split(/[\s:,;/#_.…\d]+/)
		.filter(Boolean)
		.every((label) => namesField(label) || /^(?:and|first|last|full|my|your)$/i.test(label));

/** A word such as `date` or `total` with a real clue is none of these. */
export function worksheetKind(line: string): SkipKind | undefined {
	// Nearly every line leaves here, since each kind has a digit, a blank to fill or a rule.
	if (line.length > longestLine || !/\d|[_.…-]{3}|:-/.test(line)) {
		return undefined;
	}

	const text = line.replaceAll(/^[\s",;]+|[\s",;]+$/g, '');
	const [, label = '', value = ''] = /^(\p{L}+)[\s:,;=–-]+(.*)$/u.exec(text) ?? [];
	if (date.test(text) || (namesField(label) && date.test(value))) {
		return 'date';
	}

	if (isForm(text) || (namesField(label) && hasCapital(label) && classCode.test(value))) {
		return 'formLine';
	}

	if (
		(namesTotal(label) && /^(?:words?\W+)?[\d\s,;]+(?: \p{L}+)?$/iu.test(value)) ||
		/^\(?\d+ (?:words|terms|entries)(?: in all| total)?\)?$/i.test(text)
	) {
		return 'total';
	}

	return isTableRule(text) ? 'tableRule' : undefined;
}

/** `Name: Ada Lovelace` could be a word and its clue, so the lines below must differ from it. */
export function isFilledField([{text}, ...below]: readonly TypedLine[]): boolean {
	const differ = below[0]?.followsGap === true || most(below, ({text}) => !/^[A-Z].*:/.test(text));
	return differ && namesField(/^([A-Z]\S+) ?:(?: [A-Z][^\s,]*){0,3}$/.exec(text)?.[1] ?? '');
}

/** Once, `Example: …` may be a word and its clue. */
export const isExample = (text: string): boolean =>
	/^(?:examples?|ex|e\.g|sentence|synonyms?|antonyms?|beispiel|exemple|ejemplo)\.? ?:/i.test(text);

/** Markdown's `|---|---|` */
export const isTableRule = (text: string): boolean =>
	text.includes('|') && /^[\s|:-]+$/.test(text) && text.includes('-');

export const isUnderline = (text: string): boolean => /^[=_*~-]{3,}$/.test(text);
