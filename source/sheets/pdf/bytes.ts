import {ExportError} from '../error.js';

type Stream = {read(): unknown};

/** All that an ended document holds. How much one `read()` gives differs between versions of Node. */
export function bytesOf(document: Stream): Uint8Array {
	const chunks: Uint8Array[] = [];
	for (let chunk = document.read(); chunk; chunk = document.read()) {
		chunks.push(chunk as Uint8Array);
	}

	const bytes = joined(chunks);
	if (!isWhole(bytes)) {
		throw new ExportError('the PDF came out incomplete, so nothing was written; --format html prints from a browser');
	}

	return bytes;
}

function joined(chunks: readonly Uint8Array[]): Uint8Array {
	const bytes = new Uint8Array(chunks.reduce((sum, {length}) => sum + length, 0));
	let offset = 0;
	for (const chunk of chunks) {
		bytes.set(chunk, offset);
		offset += chunk.length;
	}

	return bytes;
}

/** A PDF ends by saying where its index starts, so a piece lost anywhere before that shows too. */
function isWhole(bytes: Uint8Array): boolean {
	const textOf = (start: number, end?: number): string => String.fromCodePoint(...bytes.subarray(start, end));
	const index = Number(/startxref\n(\d+)\n%%EOF\n$/.exec(textOf(-40))?.[1]);
	return textOf(index, index + 5) === 'xref\n';
}
