import {escapeMarkup} from '../text/escape.js';
import {isolatedText} from '../text/markup.js';
import {figureOf, isDigit, type Box, type Slash} from './figure.js';
import type {Puzzle} from './puzzle.js';

const side = 40;
const margin = 2;

const scaled = (cells: number): number => Math.round(cells * side);

/** The cells are white on nothing, so that the grid sits on a slide of any colour. */
export function formatSvg(puzzle: Puzzle, isBlank: boolean, isLarge = false): string {
	const {width, height, boxes, hatching, caption} = figureOf(puzzle, isLarge);
	const [outerWidth, outerHeight] = [width, height].map((cells) => scaled(cells) + 2 * margin);
	const frame = `width="${outerWidth}" height="${outerHeight}" viewBox="0 0 ${outerWidth} ${outerHeight}"`;
	const language = puzzle.language ? ` lang="${puzzle.language}"` : '';
	const largeNumberSize = isBlank ? 18 : 14;
	const lines = [
		`<svg xmlns="http://www.w3.org/2000/svg" ${frame} role="img" font-family="Helvetica, Arial, sans-serif"${language}>`,
		`<title>${escapeMarkup(isolatedText(puzzle.title))}</title>`,
		...(hatching.length > 0 ? [drawHatching(hatching)] : []),
		...boxes.map((box) => drawBox(box, isBlank, isLarge ? largeNumberSize : 11)),
	];
	if (caption) {
		const place = `x="${outerWidth / 2}" y="${margin + scaled(caption.baseline)}"`;
		lines.push(`<text ${place} font-size="${scaled(caption.size)}" text-anchor="middle">${caption.text}</text>`);
	}

	return [...lines, '</svg>\n'].join('\n');
}

function drawHatching(hatching: readonly Slash[]): string {
	const moves = hatching.map(
		({x, y, reach}) => `M${margin + scaled(x)} ${margin + scaled(y)}l${scaled(reach)} ${-scaled(reach)}`,
	);
	return `<path d="${moves.join('')}" stroke="#000"/>`;
}

function drawBox(box: Box, isBlank: boolean, numberSize: number): string {
	const {letter, number, isGiven, mark} = box;
	const [x, y] = [box.x, box.y].map((cells) => margin + scaled(cells));
	const parts = [
		`<rect x="${x}" y="${y}" width="${side}" height="${side}" fill="#fff" stroke="#000" stroke-width="1.5"/>`,
	];
	if (mark) {
		parts.push(
			`<circle cx="${x + side / 2}" cy="${y + side / 2}" r="${side / 2 - 1}" fill="#d9d9d9"/>`,
			`<text x="${x + side - 2}" y="${y + side - 2.5}" font-size="${numberSize - 1}" font-style="italic" text-anchor="end">${mark}</text>`,
		);
	}

	if (number) {
		const baseline = 3.25 + 0.75 * numberSize;
		parts.push(`<text x="${x + 2.5}" y="${y + baseline}" font-size="${numberSize}">${number}</text>`);
	}

	if (isGiven || !isBlank) {
		// A letter makes way for a mark, or else for a large number.
		const [baseline, size] = mark ? [27, 20] : [Math.max(32, numberSize + 18), 23];
		const weight = isDigit(letter) ? ' font-weight="bold"' : '';
		parts.push(
			`<text x="${x + side / 2}" y="${y + baseline}" font-size="${size}" text-anchor="middle"${weight}>${letter}</text>`,
		);
	}

	return parts.join('');
}
