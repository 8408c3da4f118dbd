// The text of a paragraph or a cell, as its program shows it.
import {withPlainSpaces} from '../decode.js';
import {laidOver, paragraphLook, runLook, type Look, type Styles} from './styles.js';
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

const plainSigns = '0123456789+-−=()n ';
const smallSigns = {superscript: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ⁿ ', subscript: '₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ₙ '};

/** Unicode has no small form of most letters, so the `st` of `1st` stays on the line. */
function positioned(text: string, {position}: Look): string {
	if (position !== 'superscript' && position !== 'subscript') {
		return text;
	}

	const small = [...text].map((sign) => smallSigns[position].charAt(plainSigns.indexOf(sign)));
	return small.includes('') ? text : small.join('');
}

/** What an element says about the look of all the text within it. */
export function lookOf(element: Element, styles: Styles): Look {
	const {name, attributes} = element;
	if (name === 'r') {
		const properties = childAt(element, 'rPr');
		return laidOver(styles(childAt(properties, 'rStyle')?.attributes.val), runLook(properties));
	}

	// In a formula.
	if (name === 'sup' || name === 'sub') {
		return {position: `${name === 'sup' ? 'super' : 'sub'}script`};
	}

	const properties = name === 'p' ? childAt(element, 'pPr') : undefined;
	const style = attributes['style-name'] ?? childAt(properties, 'pStyle')?.attributes.val;
	return properties ? laidOver(styles(style), paragraphLook(properties)) : styles(style);
}

export function shownIn(element: Element, styles: Styles, around: Look = {}): Shown {
	let text = '';
	let boldLength = 0;
	const add = (piece: string, look: Look): void => {
		const isStillBold = boldLength === text.length && (look.isBold === true || piece.trim() === '');
		text += look.isHidden ? '' : positioned(piece, look);
		boldLength = isStillBold ? text.length : boldLength;
	};

	const visit = (node: Element | string, outer: Look): void => {
		if (typeof node === 'string') {
			add(node, outer);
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
	return {text: tidied(text), boldStart: tidied(text.slice(0, boldLength))};
}

function characterOf({name, attributes}: Element): string {
	if (name === 'sym') {
		return arrow.test(attributes.char ?? '') ? '→' : ' ';
	}

	// Two spaces are enough to show a gap between columns.
	return name === 's' && Number(attributes.c) > 1 ? '  ' : (characters.get(name) ?? '');
}

/** Microsoft's formats write a control character as `_x000D_`. */
export const tidied = (text: string): string =>
	withPlainSpaces(text.replaceAll('_x000A_', '\n').replaceAll(/_x00[01][\dA-F]_/g, '')).trim();

export const isAllBold = ({text, boldStart}: Shown): boolean => text !== '' && boldStart === text;
