import fs from 'node:fs';
import type {Exporter, ExportFormat} from '../formats/export/index.js';

/** Relative to the bundle, where the build puts the fonts. */
const font = (name: string): Uint8Array => fs.readFileSync(new URL(`fonts/${name}.ttf`, import.meta.url));

/** Only a PDF pays for the PDF library and the fonts. */
export async function exporterFor(format: ExportFormat): Promise<Exporter> {
	if (format !== 'pdf') {
		return {format};
	}

	const {formatPdf} = await import('../formats/export/pdf.js');
	const fonts = {regular: font('DejaVuSans'), bold: font('DejaVuSans-Bold')};
	return {format, write: (pages, paper) => formatPdf(pages, fonts, paper)};
}
