// The XML inside an office file. Limits are held as the bytes come, since an archive may lie about its sizes.
import {largestArchive} from '../decode.js';
import {InputError} from '../../errors/input-error.js';
import libraries from './libraries.cjs';

/** Its own name is without a namespace. */
export type Element = {name: string; attributes: Record<string, string>; children: Array<Element | string>};

const wanted =
	/^(?:content|META-INF\/manifest|word\/document\d?|xl\/(?:(?:_rels\/)?workbook|sharedStrings|worksheets\/[^/]+))\.xml/;
export const unreadable =
	'is a damaged file, or an archive that is no .xlsx, .ods, .docx or .odt. Save it as CSV or plain text.';
const withAttributes = /(?:^|[:-])(?:c|cell|row|table|sheet|pStyle|Relationship)$/;
export const mostRows = 30_000;
const deepestElement = 100;
/** Deflate packs a thousandfold at best, so one step unpacks to 1 MB at most. */
const step = 1024;

/** Counts up to a limit, and refuses the file past it. */
export function allowance(limit: number, of: string): (amount: number) => void {
	let spent = 0;
	return (amount) => {
		spent += amount;
		if (spent > limit) {
			const most = `${limit.toLocaleString('en')} ${of}`;
			throw new InputError(`unpacks to more than ${most}. Give the list a file of its own.`);
		}
	};
}

export function partsOf(bytes: Uint8Array): Map<string, Element> {
	if (bytes.length > largestArchive) {
		throw new InputError('is larger than 20 MB');
	}

	try {
		const parts = unpacked(bytes);
		if (parts.get('META-INF/manifest.xml')?.includes('encryption-data')) {
			throw new InputError('is encrypted. Save it without a password.');
		}

		// Before any tree is built, which would cost more than a refusal may.
		allowance(mostRows, 'paragraphs')(parts.get('word/document.xml')?.match(/<(?:w:)?p[ />]/g)?.length ?? 0);
		return new Map([...parts].map(([path, xml]) => [path, treeOf(xml)]));
	} catch (error) {
		throw error instanceof InputError ? error : new InputError(unreadable);
	}
}

function unpacked(bytes: Uint8Array): Map<string, string> {
	const zip = libraries.zip();
	const parts = new Map<string, string>();
	const [countBytes, countParts] = [allowance(5_000_000, 'bytes of XML'), allowance(2000, 'parts')];
	// Counted before any is parsed, since each costs time and memory.
	const countMarks = allowance(400_000, 'XML tags and attributes');
	const unzip = new zip.Unzip((file) => {
		countParts(1);
		const decoder = new TextDecoder();
		file.ondata = (error, chunk, isLast) => {
			if (error) {
				throw error;
			}

			countBytes(chunk.length);
			countMarks(countOf('<', chunk) + countOf('=', chunk));
			parts.set(file.name, (parts.get(file.name) ?? '') + decoder.decode(chunk, {stream: !isLast}));
		};

		if (wanted.test(file.name)) {
			file.start();
		}
	});
	unzip.register(zip.UnzipInflate);
	for (let start = 0; start < bytes.length; start += step) {
		unzip.push(bytes.subarray(start, start + step), start + step >= bytes.length);
	}

	return parts;
}

function countOf(sign: string, bytes: Uint8Array): number {
	const code = sign.codePointAt(0);
	return bytes.reduce((count, byte) => count + Number(byte === code), 0);
}

function treeOf(xml: string): Element {
	const none = {};
	const open: Element[] = [{name: '', attributes: none, children: []}];
	const parser = new (libraries.xml().SaxesParser)();
	parser.on('opentag', (tag) => {
		if (open.length > deepestElement) {
			throw new InputError(unreadable);
		}

		const name = tag.name.slice(tag.name.indexOf(':') + 1);
		const element = {name, attributes: withAttributes.test(tag.name) ? tag.attributes : none, children: []};
		open.at(-1)!.children.push(element);
		open.push(element);
	});
	parser.on('text', (text) => {
		if (/^(?:[tvpha]|span)$/.test(open.at(-1)!.name) && !/^\n\s*$/.test(text)) {
			open.at(-1)!.children.push(text);
		}
	});
	parser.on('closetag', () => open.pop());
	parser.write(xml).close();
	return open[0];
}

/** The outermost elements of these names, in order. */
export function within(parent: Element | undefined, names: readonly string[], found: Element[] = []): Element[] {
	for (const child of parent?.children ?? []) {
		if (typeof child !== 'string') {
			if (names.includes(child.name)) {
				found.push(child);
			} else {
				within(child, names, found);
			}
		}
	}

	return found;
}

const blanks = new Map(Object.entries({tab: '\t', s: ' ', br: '\n', 'line-break': '\n', noBreakHyphen: '-', p: '\n'}));
/** Properties, phonetic guides, comments and second copies. */
const noText = new Set(['pPr', 'rPh', 'annotation', 'note', 'Fallback', 'moveFrom']);

export function textIn(node: Element | string): string {
	if (typeof node === 'string' || noText.has(node.name)) {
		return typeof node === 'string' ? node : '';
	}

	return node.children.map((child) => textIn(child)).join('') + (blanks.get(node.name) ?? '');
}
