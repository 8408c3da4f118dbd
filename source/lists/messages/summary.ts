// One line on what was read.
import {counted, quoted} from '../../text/phrases.js';
import type {Entries, Entry} from '../entries/index.js';
import type {Reading} from '../reading.js';
import {holdsText} from './skips.js';

export const shown = ({word, clue}: Entry): string => `${word.slice(0, 40)}${clue ? ` (${quoted(clue)})` : ''}`;

/** `read 14 words with clues, word last: lamb ("Baby sheep")` */
export function summaryOf(
	reading: Reading,
	{entries}: Pick<Entries, 'entries'>,
	count = counted(entries.length, 'word'),
): string | undefined {
	const {isPlain, columns} = reading;
	if (isPlain || entries.length === 0) {
		return undefined;
	}

	const {answer = 0, clue} = columns ?? {};
	const place = answer === 0 ? 'first' : answer === 1 && clue === 0 ? 'last' : `in column ${answer + 1}`;
	const clued = entries.filter(({clue}) => clue).length;
	const clues = clued * 2 < entries.length ? ', most without a clue' : ' with clues';
	const manner = clued > 0 ? `${clues}, word ${place}` : ', the first';
	const example = entries.find(({word}) => word !== '') ?? entries[0];
	return `${lossOf(reading)}read ${count}${manner}: ${shown(example)}`;
}

/** A reading that skips more lines than it takes may well be wrong, so it says that first. */
function lossOf({form, items, skipped}: Reading): string {
	const clueLines = form === 'pairs' ? items.filter(({clue}) => clue).length : 0;
	const taken = new Set(items.map(({line}) => line)).size + clueLines;
	const lost = skipped.filter((line) => holdsText(line)).length;
	return lost > taken ? `skipped ${lost} lines and took only ${taken}; ` : '';
}
