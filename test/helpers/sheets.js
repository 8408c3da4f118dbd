// PDFs are read back with pdf.js, which shares no code with the library that writes them.
import fs from 'node:fs';
import {parseHTML} from 'linkedom';
import {getDocumentProxy} from 'unpdf';

/** From a file's name, or from its bytes. */
export const openPdf = async (file) =>
	getDocumentProxy(new Uint8Array(typeof file === 'string' ? fs.readFileSync(file) : file));

/** Each page's width, its text, its pieces of text with their sizes, and whether all keep to the margins. */
export async function pagesOf(file) {
	const pdf = await openPdf(file);
	return Promise.all(
		Array.from({length: pdf.numPages}, async (_, index) => {
			const page = await pdf.getPage(index + 1);
			const {items} = await page.getTextContent();
			const [right, top] = page.view.slice(2).map((side) => side - 40);
			const pieces = items.map(({str, width, transform}) => ({
				text: str,
				width,
				size: transform[0],
				x: transform[4],
				y: transform[5],
			}));
			const texts = pieces.map(({text}) => text);
			return {
				width: Math.round(page.view[2]),
				isInside: pieces.every(({x, y, width}) => x >= 40 && x + width <= right && y >= 40 && y <= top),
				text: texts.join(' ').replaceAll(/\s+/g, ' '),
				pieces,
			};
		}),
	);
}

export const textsOf = (html, selector) =>
	[...parseHTML(html).document.querySelectorAll(selector)].map(({textContent}) => textContent);
