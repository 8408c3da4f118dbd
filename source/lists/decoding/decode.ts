// Bytes to text, for lists and answers alike.
import {InputError} from '../../errors/input-error.js';
import {decodeAs, decodeLegacy, refuseMixture} from './code-pages.js';

export const largestFile = 1_000_000;
/** An office file may hold pictures beside its words. */
export const largestArchive = 20_000_000;

export type Line = {readonly line: number; readonly text: string};

/** Its lines end in `\n`, and its spaces are plain ones. */
export type Text = {readonly text: string; readonly encoding: string};

export const utf8 = 'utf-8'; // eslint-disable-line unicorn/text-encoding-identifier-case -- The standard's name for it.

const saveAsText = 'Save it as CSV or plain text.';
const archiveSignature = 'PK\u0003\u0004';
const compoundSignature = '\u00D0\u00CF\u0011\u00E0';
const documentSignatures: ReadonlyArray<readonly [string, string]> = [
	[archiveSignature, 'a spreadsheet, document or archive (.xlsx, .docx, .zip)'],
	['%PDF-', 'a PDF'],
	[String.raw`{\rtf`, 'a rich text document (.rtf)'],
];

const startsWith = (bytes: Uint8Array, signature: string): boolean =>
	String.fromCodePoint(...bytes.subarray(0, signature.length)) === signature;

export const isArchive = (bytes: Uint8Array): boolean => startsWith(bytes, archiveSignature);

/** How much of a file to read before it is sure to be refused. */
export const sizeLimitOf = (start: Uint8Array): number =>
	isArchive(start) || startsWith(start, compoundSignature) ? largestArchive : largestFile;

export function decodeText(bytes: Uint8Array, asked?: string): Text {
	if (startsWith(bytes, compoundSignature)) {
		// Office wraps an encrypted file in its old binary format, as a stream of this name.
		const isEncrypted = new TextDecoder('utf-16le').decode(bytes).includes('EncryptedPackage');
		throw new InputError(
			isEncrypted
				? 'is encrypted. Save it without a password.'
				: 'is an old binary spreadsheet or document (.xls, .doc). Save it as .xlsx, .docx, CSV or plain text.',
		);
	}

	if (bytes.length > largestFile) {
		throw new InputError('is larger than 1 MB');
	}

	const document = documentSignatures.find(([signature]) => startsWith(bytes, signature));
	if (document) {
		throw new InputError(`is ${document[1]}, not text. ${saveAsText}`);
	}

	const {text, encoding} = decode(bytes, asked);
	if (text.includes('\0')) {
		throw new InputError(
			`is a binary file, or text in an encoding other than UTF-8, UTF-16 or Windows-1252. ${saveAsText}`,
		);
	}

	// DOS tools end a file with Ctrl+Z.
	const body = text.endsWith('\u001A') ? text.slice(0, -1) : text;
	return {text: withPlainSpaces(body).replaceAll(/\r{1,2}\n|[\r\v\f\u0085\u2028\u2029]/g, '\n'), encoding};
}

/** What cannot be seen is dropped, and what looks like a space is one. */
export const withPlainSpaces = (text: string): string =>
	text
		.replaceAll(/[\u00AD\u200B\u200E\u200F\u2060\uFEFF]/g, '')
		.replaceAll(/[\u00A0\u1680\u2000-\u200A\u202F\u205F\u3000]/g, ' ');

/** The lines that are not blank, numbered from 1. They come one at a time, so that a reader can stop at its limit. */
export function* linesOf(text: string): Generator<Line> {
	for (let start = 0, line = 1; start < text.length; line++) {
		const end = text.indexOf('\n', start);
		const content = text.slice(start, end === -1 ? undefined : end);
		start += content.length + 1;
		if (!isBlank(content)) {
			yield {line, text: content};
		}
	}
}

/** A spreadsheet writes an empty row as its commas. */
export const isBlank = (text: string): boolean => !/[^\s,;"]/.test(text);

function decode(bytes: Uint8Array, asked: string | undefined): Text {
	// A byte-order mark outweighs the flag, which may be meant for other files of the same folder.
	const known = markedEncoding(bytes) ?? asked ?? unmarkedUtf16(bytes);
	const encoding = known ?? utf8;
	const text = decodeAs(bytes, encoding);
	if (text !== undefined) {
		return {text, encoding};
	}

	if (encoding === utf8 && !bytes.includes(0)) {
		refuseMixture(bytes);
	}

	if (known) {
		throw new InputError(`is damaged or binary, or is not ${known.toUpperCase()} text throughout. ${saveAsText}`);
	}

	const legacy = decodeLegacy(bytes);
	// No language writes these pairs: they are UTF-8, on a line with a stray byte.
	const garbled = /Ã[\u00A1-\u00BC]|â€[™œ“”]/.exec(legacy.text);
	if (garbled) {
		const line = legacy.text.slice(0, garbled.index).split(/\r\n?|\n/).length;
		throw new InputError([{line, message: 'is UTF-8 only in part. Type this line again, and save the file as UTF-8.'}]);
	}

	return legacy;
}

export function markedEncoding([first, second, third]: Uint8Array): string | undefined {
	if (first === 0xef && second === 0xbb && third === 0xbf) {
		return utf8;
	}

	return first === 0xff && second === 0xfe ? 'utf-16le' : first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

/** Without a byte-order mark, UTF-16 still shows in every other byte: a zero for Latin text, 3 for Greek, 4 for Cyrillic. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
	const head = bytes.subarray(0, 4096);
	const isHighHalf = (parity: number): boolean =>
		head.filter((byte, index) => index % 2 === parity && byte <= 4).length > head.length * 0.4;
	return isHighHalf(1) ? 'utf-16le' : isHighHalf(0) ? 'utf-16be' : undefined;
}
