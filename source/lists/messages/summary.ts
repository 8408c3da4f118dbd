// One line on what was read.
import {counted, quoted} from '../../text/phrases.js';
import type {Entries, Entry} from '../entries/index.js';
import type {Reading} from '../reading.js';

export const shown = ({word, clue}: Entry): string => `${word.slice(0, 40)}${clue ? ` (${quoted(clue)})` : ''}`;

/** `read 14 words with clues, answer last: lamb ("Baby sheep")` */
export function summaryOf({isPlain, columns}: Reading, {entries}: Pick<Entries, 'entries'>): string | undefined {
	if (isPlain || entries.length === 0) {
		return undefined;
	}

	const {answer = 0, clue} = columns ?? {};
	const place = answer === 0 ? 'first' : answer === 1 && clue === 0 ? 'last' : `in column ${answer + 1}`;
	const manner = entries.some(({clue}) => clue) ? ` with clues, answer ${place}` : ', the first';
	return `read ${counted(entries.length, 'word')}${manner}: ${shown(entries[0])}`;
}
