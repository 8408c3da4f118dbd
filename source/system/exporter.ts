import fs from 'node:fs';
import {ExportError} from '../sheets/error.js';
import {exported, type Exported, type Exporter} from '../sheets/index.js';
import type {ExportFormat} from '../sheets/options.js';
import {Failure} from '../errors/failure.js';

/** Relative to the bundle, where the build puts these files. */
const built = (name: string): URL => new URL(name, import.meta.url);
const font = (name: string): Uint8Array => fs.readFileSync(built(`fonts/${name}.ttf`));
const playAsset = (name: string): string => fs.readFileSync(built(`play/${name}`), 'utf8');

/** Only a PDF pays for the PDF library and the fonts. */
export async function exporterFor(format: ExportFormat): Promise<Exporter> {
	if (format === 'play') {
		return {format, assets: {script: playAsset('main.js'), style: playAsset('style.css')}};
	}

	if (format !== 'pdf') {
		return {format};
	}

	const {formatPdf} = await import('../sheets/pdf/index.js');
	const fonts = {regular: font('DejaVuSans'), bold: font('DejaVuSans-Bold')};
	return {format, write: (pages, options) => formatPdf(pages, fonts, options)};
}

/** Exports, and makes a refusal into a failure that the user is told of. */
export function exportedOrFailure(...request: Parameters<typeof exported>): Exported {
	try {
		return exported(...request);
	} catch (error) {
		throw error instanceof ExportError ? new Failure(error.message) : error;
	}
}
