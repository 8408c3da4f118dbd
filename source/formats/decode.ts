import {InputError, type Fault} from './input-error.js';

export const largestFile = 1_000_000;

export type Line = {readonly line: number; readonly text: string};
type Decoded = {readonly text: string; readonly notices: Fault[]};

const saveAsText = 'Save it as CSV or plain text.';
const documentSignatures: ReadonlyArray<readonly [string, string]> = [
	['PK\u0003\u0004', 'a spreadsheet, document or archive (.xlsx, .docx, .zip)'],
	['\u00D0\u00CF\u0011\u00E0', 'a spreadsheet or document (.xls, .doc)'],
	['%PDF-', 'a PDF'],
	[String.raw`{\rtf`, 'a rich text document (.rtf)'],
];

/** A text file's lines, numbered from 1, whatever its encoding and line ends. */
export function decodeLines(bytes: Uint8Array): {lines: Line[]; notices: Fault[]} {
	if (bytes.length > largestFile) {
		throw new InputError('is larger than 1 MB');
	}

	const start = String.fromCodePoint(...bytes.subarray(0, 8));
	const document = documentSignatures.find(([signature]) => start.startsWith(signature));
	if (document) {
		throw new InputError(`is ${document[1]}, not text. ${saveAsText}`);
	}

	const {text, notices} = decode(bytes);
	if (text.includes('\0')) {
		throw new InputError(`is a binary file, or text in an encoding other than UTF-8, UTF-16 or Windows-1252. ${saveAsText}`);
	}

	// DOS tools end a file with Ctrl+Z.
	const lines = (text.endsWith('\u001A') ? text.slice(0, -1) : text)
		.replaceAll(/[\u00AD\u200B\u200E\u200F\u2060\uFEFF]/g, '')
		.replaceAll(/\p{Zs}/gu, ' ')
		.split(/\r{0,2}\n|[\r\v\f\u0085\u2028\u2029]/);
	return {lines: lines.map((text, index) => ({line: index + 1, text})), notices};
}

function decode(bytes: Uint8Array): Decoded {
	const marked = markedEncoding(bytes);
	try {
		return {text: new TextDecoder(marked ?? 'utf8', {fatal: true}).decode(bytes), notices: []};
	} catch {
		if (marked) {
			throw new InputError(`is damaged or binary: it starts as ${marked.toUpperCase()} text but does not go on so. ${saveAsText}`);
		}

		return decodeWindows1252(bytes);
	}
}

function markedEncoding(bytes: Uint8Array): string | undefined {
	const [first, second, third] = bytes;
	if (first === 0xEF && second === 0xBB && third === 0xBF) {
		return 'utf-8'; // eslint-disable-line unicorn/text-encoding-identifier-case
	}

	// Without a byte-order mark, Latin text in UTF-16 still shows a zero in every other byte.
	const mostlyZero = (parity: number): boolean => bytes.filter((byte, index) => index % 2 === parity && byte === 0).length > bytes.length * 0.4;
	if ((first === 0xFF && second === 0xFE) || mostlyZero(1)) {
		return 'utf-16le';
	}

	return (first === 0xFE && second === 0xFF) || mostlyZero(0) ? 'utf-16be' : undefined;
}

/** Any bytes decode as Windows-1252, so this looks for the signs that they were something else. */
function decodeWindows1252(bytes: Uint8Array): Decoded {
	// Without `stream`, some Node releases decode this label as Latin-1 and garble curly quotes.
	const text = new TextDecoder('windows-1252').decode(bytes, {stream: true});
	if (text.includes('\0')) {
		return {text, notices: []};
	}

	const otherScript = /[¡-ÿ]{4}|(?<![\p{L}’'])[À-ÿ]{3}(?!\p{L})/u;
	const otherCodePage = /[a-z][ŠŒŽŸ]|[\u0081\u008D\u008F\u0090\u009D]/;
	const mixedWithUtf8 = /Ã[\u00A1-\u00BF]|â€/;
	const sign = otherScript.exec(text) ?? otherCodePage.exec(text) ?? mixedWithUtf8.exec(text);
	if (sign) {
		const line = text.slice(0, sign.index).split(/\r\n|[\r\n]/).length;
		throw new InputError([{line, message: 'is not UTF-8, UTF-16 or Windows-1252 text: it is binary, mixed or in another code page. Save it as UTF-8.'}]);
	}

	return {text, notices: [{message: 'not UTF-8, so read as Windows-1252'}]};
}
