// Whether an answer file is exactly what the course asks for: a line of three numbers for each word, and nothing else.
import {decodeText, markedEncoding, utf8, type Line} from '../lists/decoding/decode.js';
import {quoted} from '../text/phrases.js';
import {isLeftOut} from './answer.js';
import {readPlacing} from './loose-answer.js';

/** Any program that reads numbers takes extra spaces and Windows line ends, so these are no fault. */
const isBare = ({text}: Line): boolean => /^[ \t]*(?:-?\d{1,9}[ \t]+){2}[01][ \t]*$/.test(text);

const isOurComment = ({text}: Line): boolean => text.startsWith('# evocross ');

const shown = ({line, text}: Line): string => `line ${line} (${quoted(text.trim())})`;

/** Every space, line end and control character but the plain ones. Our reader forgives most of them. */
const unseen = /(?![ \t\n]|\r\n)[\p{Z}\p{Cc}\p{Cf}]/u;

const unseenNames = new Map([
	['\r', 'a carriage return (CR) with no line feed after it'],
	['\u00A0', 'a no-break space'],
	['\u200B', 'a zero-width space'],
]);

function describeUnseen(bytes: Uint8Array, encoding: string): string | undefined {
	const raw = new TextDecoder(encoding).decode(bytes);
	const found = unseen.exec(raw);
	if (!found) {
		return undefined;
	}

	const [character] = found;
	const line = raw.slice(0, found.index).split('\n').length;
	const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
	return `line ${line} has ${unseenNames.get(character) ?? 'a character that cannot be seen'} (U+${code})`;
}

/**
What sets the lines of a file apart from the course's format, in one sentence, or nothing. It does not count them.
Where flags loosen the rules, the comment that records them and the mark of a word left out belong to the format.
*/
export function describeFormatFaults(bytes: Uint8Array, isLoosened: boolean): string | undefined {
	const {text, encoding} = decodeText(bytes);
	const lines = text.split('\n').flatMap((text, index) => (text.trim() ? {line: index + 1, text} : []));
	const odd = lines.filter((line) => !isBare(line) && !(isLoosened && (isOurComment(line) || isLeftOut(line))));
	const dressed = odd.find((line) => readPlacing(line));
	const extra = odd.find((line) => !readPlacing(line));
	const beforeBlank = lines.findIndex(({line}, index) => line !== index + 1);
	const hasByteOrderMark = markedEncoding(bytes) === utf8;
	const faults = [
		dressed && `${shown(dressed)} should be just three numbers with spaces between them`,
		extra && `${shown(extra)} should not be there`,
		!extra && beforeBlank !== -1 && `line ${beforeBlank + 1} is blank`,
		describeUnseen(bytes, encoding),
		hasByteOrderMark && 'it starts with a byte-order mark',
		/^utf-(?:16|32)/i.test(encoding) && `it is saved as ${encoding.slice(0, 6).toUpperCase()}`,
	].filter((fault) => typeof fault === 'string');
	return faults.length > 0 ? faults.join('; ') : undefined;
}
