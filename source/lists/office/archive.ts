// The XML parts inside an office file. Limits are checked while unpacking, since an archive may lie about its sizes.
import {InputError} from '../../errors/input-error.js';
import {largestArchive} from '../decoding/decode.js';
import libraries from '../libraries.cjs';
import {treeOf, type Element} from './xml.js';

/** By their paths in the archive. */
export type Parts = ReadonlyMap<string, Element>;

const contentPart =
	/^(?:content|META-INF\/manifest|word\/document\d?|xl\/(?:(?:_rels\/)?workbook|sharedStrings|worksheets\/[^/]+))\.xml/;
const stylePart = /^(?:(?:word\/|xl\/)?styles|xl\/(?:tables|worksheets\/_rels)\/[^/]+)\.xml/;
/** A spreadsheet stores a cell that has only a colour or a border, and there may be a whole sheet of them. */
const emptyCell = /<(?:\w+:)?c r="[^<>]{1,100}(?:\/>|><\/(?:\w+:)?c>)/g;

export const unreadable =
	'is a damaged file, or an archive that is no .xlsx, .ods, .docx or .odt. Save it as CSV or plain text.';
export const mostRows = 30_000;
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

export function partsOf(bytes: Uint8Array): Parts {
	if (bytes.length > largestArchive) {
		throw new InputError('is larger than 20 MB');
	}

	try {
		const parts = unpacked(bytes);
		if (parts.get('META-INF/manifest.xml')?.includes('encryption-data')) {
			throw new InputError('is encrypted. Save it without a password.');
		}

		// Counted before any tree is built, so that a refusal is quick.
		allowance(mostRows, 'paragraphs')(parts.get('word/document.xml')?.match(/<(?:w:)?p[ />]/g)?.length ?? 0);
		return new Map([...parts].map(([path, xml]) => [path, treeOf(xml, path === 'content.xml')]));
	} catch (error) {
		throw error instanceof InputError ? error : new InputError(unreadable);
	}
}

const xmlAllowances = () => ({
	countBytes: allowance(5_000_000, 'bytes of XML'),
	countMarks: allowance(400_000, 'XML tags and attributes'),
});

function unpacked(bytes: Uint8Array): Map<string, string> {
	const zip = libraries.zip();
	const parts = new Map<string, string>();
	const countParts = allowance(2000, 'parts');
	// Styles are counted apart, so that they take no room from the words.
	const [forContent, forStyles] = [xmlAllowances(), xmlAllowances()];
	const unzip = new zip.Unzip((file) => {
		countParts(1);
		const isStyle = stylePart.test(file.name);
		const {countBytes, countMarks} = isStyle ? forStyles : forContent;
		const decoder = new TextDecoder();
		file.ondata = (error, chunk, isLast) => {
			if (error) {
				throw error;
			}

			countBytes(chunk.length);
			const xml = decoder.decode(chunk, {stream: !isLast}).replaceAll(emptyCell, '');
			countMarks(countOf('<', xml) + countOf('=', xml));
			parts.set(file.name, (parts.get(file.name) ?? '') + xml);
		};

		if (isStyle || contentPart.test(file.name)) {
			file.start();
		}
	});
	unzip.register(zip.UnzipInflate);
	for (let start = 0; start < bytes.length; start += step) {
		unzip.push(bytes.subarray(start, start + step), start + step >= bytes.length);
	}

	return parts;
}

function countOf(sign: string, text: string): number {
	let count = 0;
	for (let place = text.indexOf(sign); place !== -1; place = text.indexOf(sign, place + 1)) {
		count++;
	}

	return count;
}
