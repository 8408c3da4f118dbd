// The XML inside an office file. Limits are held as the bytes come, since an archive may lie about its sizes.
import {InputError} from '../../input-error.js';
import libraries from './libraries.cjs';

/** Names are without their namespace. */
export type Element = {name: string; attributes: Record<string, string>; children: Array<Element | string>};

const wanted = /^(?:content|word\/document\d?|xl\/(?:(?:_rels\/)?workbook|sharedStrings|worksheets\/[^/]+))\.xml/;
const deepestElement = 100;
/** Deflate packs a thousandfold at best, so one step unpacks to 4 MB at most. */
const step = 4096;

/** Counts up to a limit, and refuses the file past it. */
export function allowance(limit: number, of: string): (amount: number) => void {
	let spent = 0;
	return (amount) => {
		spent += amount;
		if (spent > limit) {
			throw new InputError(
				`unpacks to more than ${limit.toLocaleString('en')} ${of}. Give the list a file of its own.`,
			);
		}
	};
}

export function partsOf(bytes: Uint8Array): Map<string, Element> {
	const countElements = allowance(200_000, 'XML elements');
	try {
		return new Map([...unpacked(bytes)].map(([path, xml]) => [path, treeOf(xml, countElements)]));
	} catch (error) {
		const message = 'is a damaged or encrypted .xlsx, .ods, .docx or .zip file. Save it as CSV or plain text.';
		throw error instanceof InputError ? error : new InputError(message);
	}
}

function unpacked(bytes: Uint8Array): Map<string, string> {
	const zip = libraries.zip();
	const parts = new Map<string, string>();
	const [countBytes, countParts] = [allowance(5_000_000, 'bytes of XML'), allowance(2000, 'parts')];
	const unzip = new zip.Unzip((file) => {
		countParts(1);
		const decoder = new TextDecoder();
		file.ondata = (error, chunk, isLast) => {
			if (error) {
				throw error;
			}

			countBytes(chunk.length);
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

function treeOf(xml: string, count: (elements: number) => void): Element {
	const local = (name: string): string => name.slice(name.indexOf(':') + 1);
	const open: Element[] = [{name: '', attributes: {}, children: []}];
	const parser = new (libraries.xml().SaxesParser)();
	parser.on('opentag', (tag) => {
		count(open.length > deepestElement ? Infinity : 1);
		const attributes = Object.entries(tag.attributes).map(([name, value]) => [local(name), value] as const);
		const element = {name: local(tag.name), attributes: Object.fromEntries(attributes), children: []};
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
export const within = (parent: Element | undefined, ...names: string[]): Element[] =>
	(parent?.children ?? []).flatMap((child) =>
		typeof child === 'string' ? [] : names.includes(child.name) ? [child] : within(child, ...names),
	);

const blanks = new Map(Object.entries({tab: '\t', s: ' ', br: '\n', 'line-break': '\n', noBreakHyphen: '-', p: '\n'}));
/** Properties, phonetic guides, comments and second copies. */
const noText = new Set(['pPr', 'rPh', 'annotation', 'note', 'Fallback', 'moveFrom']);

export function textIn(node: Element | string): string {
	if (typeof node === 'string' || noText.has(node.name)) {
		return typeof node === 'string' ? node : '';
	}

	return node.children.map((child) => textIn(child)).join('') + (blanks.get(node.name) ?? '');
}
