// Whether an answer file is exactly what the course asks for: a line of three numbers for each word, and nothing else.
import {decodeText, linesOf, type Line} from '../lists/decoding/decode.js';
import {quoted} from '../text/phrases.js';
import {isLeftOut} from './answer.js';
import {readPlacing} from './loose-answer.js';

/** Any program that reads numbers takes extra spaces and Windows line ends, so these are no fault. */
const isBare = ({text}: Line): boolean => /^[ \t]*(?:-?\d{1,9}[ \t]+){2}[01][ \t]*$/.test(text);

const isOurComment = ({text}: Line): boolean => text.startsWith('# evocross ');

const shown = ({line, text}: Line): string => `line ${line} (${quoted(text.trim())})`;

/**
What sets the lines of a file apart from the course's format, in one sentence, or nothing. It does not count them.
Where flags loosen the rules, the comment that records them and the mark of a word left out belong to the format.
*/
export function describeFormatFaults(bytes: Uint8Array, isLoosened: boolean): string | undefined {
	const {text, encoding} = decodeText(bytes);
	const lines = [...linesOf(text)];
	const odd = lines.filter((line) => !isBare(line) && !(isLoosened && (isOurComment(line) || isLeftOut(line))));
	const dressed = odd.find((line) => readPlacing(line));
	const extra = odd.find((line) => !readPlacing(line));
	const beforeBlank = lines.findIndex(({line}, index) => line !== index + 1);
	const hasByteOrderMark = bytes[0] === 0xef && bytes[1] === 0xbb;
	const faults = [
		dressed && `${shown(dressed)} should be just three numbers with spaces between them`,
		extra && `${shown(extra)} should not be there`,
		!extra && beforeBlank !== -1 && `line ${beforeBlank + 1} is blank`,
		hasByteOrderMark && 'it starts with a byte-order mark',
		/^utf-(?:16|32)/i.test(encoding) && `it is saved as ${encoding.slice(0, 6).toUpperCase()}`,
	].filter((fault) => typeof fault === 'string');
	return faults.length > 0 ? faults.join('; ') : undefined;
}
