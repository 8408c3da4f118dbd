import fs from 'node:fs';
import {ExportError} from '../formats/export/error.js';
import {exported, type Exported, type Exporter, type ExportFormat} from '../formats/export/index.js';
import {Failure} from './failure.js';

/** Relative to the bundle, where the build puts the fonts. */
const font = (name: string): Uint8Array => fs.readFileSync(new URL(`fonts/${name}.ttf`, import.meta.url));

/** Only a PDF pays for the PDF library and the fonts. */
export async function exporterFor(format: ExportFormat): Promise<Exporter> {
	if (format !== 'pdf') {
		return {format};
	}

	const {formatPdf} = await import('../formats/export/pdf/index.js');
	const fonts = {regular: font('DejaVuSans'), bold: font('DejaVuSans-Bold')};
	return {format, write: (pages, paper) => formatPdf(pages, fonts, paper)};
}

/** Exports, and makes a refusal into a failure that the user is told of. */
export function exportedOrFailure(...request: Parameters<typeof exported>): Exported {
	try {
		return exported(...request);
	} catch (error) {
		throw error instanceof ExportError ? new Failure(error.message) : error;
	}
}
