// The text of a paragraph or a cell, as its program shows it.
import {withPlainSpaces} from '../decoding/decode.js';
import {equationText} from './equations.js';
import {lowered, raisedInProse} from './small-signs.js';
import {laidOver, paragraphLook, runLook, type Look, type Styles} from './styles.js';
import {inSymbolFont, symbolAt} from './symbol-font.js';
import {childAt, type Element} from './xml.js';

/** `boldStart` is as much of the text's start as is bold. */
export type Shown = {readonly text: string; readonly boldStart: string};

/** Elements that stand for one character. A paragraph has it after its text. */
export const characters = new Map(
	Object.entries({tab: '\t', s: ' ', br: '\n', cr: '\n', 'line-break': '\n', noBreakHyphen: '-', p: '\n', h: '\n'}),
);

/** Properties, reading aids, comments, footnotes, descriptions of pictures, second copies, and deleted or hidden text. */
const notShown = new Set(
	`pPr rPh rt ruby-text annotation note title desc binary-data number Fallback
	del moveFrom tracked-changes hidden-text hidden-paragraph`.split(/\s+/),
);

/** Word turns a typed `-->` into one of these, from the Wingdings or Symbol font. */
const arrow = /^f0(?:e0|e8|ae|de)$/i;

type Piece = {text: string; readonly look: Look};

function positioned({text, look: {position}}: Piece): string {
	if (position === 'superscript') {
		return raisedInProse(text);
	}

	return position === 'subscript' ? (lowered(text) ?? text) : text;
}

/** What an element says about the look of all the text within it. */
export function lookOf(element: Element, styles: Styles): Look {
	const {name, attributes} = element;
	if (name === 'r') {
		const properties = childAt(element, 'rPr');
		return laidOver(styles(childAt(properties, 'rStyle')?.attributes.val), runLook(properties));
	}

	const properties = name === 'p' ? childAt(element, 'pPr') : undefined;
	const style = attributes['style-name'] ?? childAt(properties, 'pStyle')?.attributes.val;
	return properties ? laidOver(styles(style), paragraphLook(properties)) : styles(style);
}

export function shownIn(element: Element, styles: Styles, around: Look = {}, tidy = tidied): Shown {
	let text = '';
	let boldLength = 0;
	for (const piece of piecesIn(element, styles, around)) {
		const isStillBold = boldLength === text.length && (piece.look.isBold === true || piece.text.trim() === '');
		text += positioned(piece);
		boldLength = isStillBold ? text.length : boldLength;
	}

	return {text: tidy(text), boldStart: tidy(text.slice(0, boldLength))};
}

/** The text that can be seen, in pieces of one look. */
function piecesIn(element: Element, styles: Styles, around: Look): Piece[] {
	const pieces: Piece[] = [];
	const add = (text: string, look: Look): void => {
		const last = pieces.at(-1);
		// Word may cut one power into several runs.
		const continuesPower = last?.look.position === 'superscript' && look.position === 'superscript';
		if (text === '' || look.isHidden) {
			return;
		}

		if (continuesPower) {
			last.text += text;
		} else {
			pieces.push({text, look});
		}
	};

	const runText = (run: Element): string =>
		piecesIn(run, styles, {})
			.map(({text}) => text)
			.join('');

	const visit = (node: Element | string, outer: Look): void => {
		if (typeof node === 'string') {
			add(outer.isSymbolFont ? inSymbolFont(node) : node, outer);
		} else if (node.name === 'oMath') {
			add(equationText(node, runText), outer);
		} else if (!notShown.has(node.name)) {
			const look = laidOver(outer, lookOf(node, styles));
			for (const child of node.children) {
				visit(child, look);
			}

			// A paragraph still ends where its style hides text.
			add(characterOf(node), node.name === 'p' ? {} : look);
		}
	};

	visit(element, around);
	return pieces;
}

function characterOf({name, attributes}: Element): string {
	if (name === 'sym') {
		const {char = '', font} = attributes;
		const symbol = font === 'Symbol' ? symbolAt(Number.parseInt(char, 16)) : undefined;
		return symbol ?? (arrow.test(char) ? '→' : ' ');
	}

	// Two spaces are enough to show a gap between columns.
	return name === 's' && Number(attributes.c) > 1 ? '  ' : (characters.get(name) ?? '');
}

/** Microsoft's formats write a control character as `_x000D_`. */
export const tidied = (text: string): string =>
	withPlainSpaces(text.replaceAll('_x000A_', '\n').replaceAll(/_x00[01][\dA-F]_/g, '')).trim();

/** A workbook may write any character so, and writes a real `_x0009_` as `_x005F_x0009_`. Controls that show nothing go. */
export const unescaped = (text: string): string =>
	withPlainSpaces(
		text.replaceAll(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => characterAt(Number.parseInt(code, 16))),
	).trim();

function characterAt(code: number): string {
	const character = String.fromCodePoint(code);
	return character >= ' ' || '\t\n'.includes(character) ? character : '';
}

export const isAllBold = ({text, boldStart}: Shown): boolean => text !== '' && boldStart === text;
