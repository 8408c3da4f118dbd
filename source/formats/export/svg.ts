import {escapeMarkup} from '../text.js';
import {isolatedText} from './markup.js';
import type {Puzzle, PuzzleCell} from './puzzle.js';

const side = 40;
const margin = 2;

/** The cells are white on nothing, so that the grid sits on a slide of any colour. */
export function formatSvg({title, width, height, rows}: Puzzle, blank: boolean): string {
	const [outerWidth, outerHeight] = [width, height].map((cells) => cells * side + 2 * margin);
	const cells = rows.flatMap((cells, row) =>
		cells.flatMap((cell, column) => (cell ? [drawCell(cell, margin + column * side, margin + row * side, blank)] : [])),
	);
	return [
		`<svg xmlns="http://www.w3.org/2000/svg" width="${outerWidth}" height="${outerHeight}" viewBox="0 0 ${outerWidth} ${outerHeight}" role="img" font-family="Helvetica, Arial, sans-serif">`,
		`<title>${escapeMarkup(isolatedText(title))}</title>`,
		...cells,
		'</svg>\n',
	].join('\n');
}

function drawCell({letter, number, isGiven}: PuzzleCell, x: number, y: number, blank: boolean): string {
	return (
		`<rect x="${x}" y="${y}" width="${side}" height="${side}" fill="#fff" stroke="#000" stroke-width="1.5"/>` +
		(number ? `<text x="${x + 2.5}" y="${y + 11.5}" font-size="11">${number}</text>` : '') +
		(blank && !isGiven
			? ''
			: `<text x="${x + side / 2}" y="${y + 32}" font-size="23" text-anchor="middle">${letter}</text>`)
	);
}
