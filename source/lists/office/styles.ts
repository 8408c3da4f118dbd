// How text looks, by its own formatting and by the named styles of its file.
import type {Parts} from './archive.js';
import {childAt, isOn, elementsIn, type Element} from './xml.js';

/** What is missing is inherited. */
export type Look = {
	readonly isBold?: boolean;
	readonly isHidden?: boolean;
	readonly position?: 'superscript' | 'subscript' | 'baseline';
	readonly isSymbolFont?: boolean;
	readonly isHeading?: boolean;
	readonly isListed?: boolean;
	/** Of a table's style. */
	readonly hasBoldFirstRow?: boolean;
};

/** The look of the style with this name, with all that it inherits. */
export type Styles = (name: string | undefined) => Look;

type Style = {readonly parent?: string; readonly look: Look};

/** Also ends a ring of styles that inherit from each other. */
const mostAncestors = 20;

export function laidOver(below: Look, above: Look): Look {
	const stated = Object.entries(above).filter(([, value]) => value !== undefined);
	return stated.length === 0 ? below : {...below, ...Object.fromEntries(stated)};
}

export function stylesOf(parts: Parts): Styles {
	const inWord = elementsIn(parts.get('word/styles.xml'), ['style']);
	const inOpenDocument = ['styles.xml', 'content.xml'].flatMap((path) => elementsIn(parts.get(path), ['style']));
	const styles = new Map([
		...inWord.map((style) => [style.attributes.styleId, wordStyle(style)] as const),
		...inOpenDocument.map((style) => [style.attributes.name, openStyle(style)] as const),
	]);
	const lookOf = (name: string | undefined, depth: number): Look => {
		const style = name !== undefined && depth < mostAncestors && styles.get(name);
		return style ? laidOver(lookOf(style.parent, depth + 1), style.look) : {};
	};

	const looks = new Map([...styles.keys()].map((name) => [name, lookOf(name, 0)]));
	// Word knows its own heading styles even where a file does not define them.
	return (name) => looks.get(name) ?? (/^Heading\d/.test(name ?? '') ? {isHeading: true} : {});
}

/** From the `rPr` of a run of text, or from a spreadsheet's font. */
export const runLook = (properties: Element | undefined): Look => ({
	isBold: isOn(childAt(properties, 'b')),
	isHidden: isOn(childAt(properties, 'vanish')),
	position: childAt(properties, 'vertAlign')?.attributes.val as Look['position'],
	isSymbolFont: isSymbol(
		childAt(properties, 'rFonts')?.attributes.ascii ?? childAt(properties, 'rFont')?.attributes.val,
	),
});

/** OpenDocument may number a font's name, as in `Symbol1`. */
const isSymbol = (font: string | undefined): boolean | undefined =>
	font === undefined ? undefined : /^Symbol\d*$/.test(font);

/** From the `pPr` of a paragraph. Word writes outline level 9 for body text, and list 0 for no list. */
export function paragraphLook(properties: Element | undefined): Look {
	const level = childAt(properties, 'outlineLvl');
	const list = childAt(properties, 'numPr');
	return {
		isHeading: level && level.attributes.val !== '9',
		isListed: list && childAt(list, 'numId')?.attributes.val !== '0',
	};
}

function wordStyle(style: Element): Style {
	// The names of Word's own styles are English in every language.
	const name = childAt(style, 'name')?.attributes.val ?? '';
	const firstRow = elementsIn(style, ['tblStylePr']).find(({attributes}) => attributes.type === 'firstRow');
	const own = {...runLook(childAt(style, 'rPr')), ...paragraphLook(childAt(style, 'pPr'))};
	const look = laidOver(own, {
		isHeading: /^(?:heading \d|title)$/i.test(name) || undefined,
		// A table of contents only repeats the headings.
		isHidden: /^toc /i.test(name) || undefined,
		hasBoldFirstRow: runLook(childAt(firstRow, 'rPr')).isBold,
	});
	return {parent: childAt(style, 'basedOn')?.attributes.val, look};
}

function openStyle(style: Element): Style {
	const {
		'font-weight': weight,
		'text-position': position,
		'font-name': font,
		display,
	} = childAt(style, 'text-properties')?.attributes ?? {};
	const isHiddenSheet = childAt(style, 'table-properties')?.attributes.display === 'false';
	const look: Look = {
		isBold: weight === undefined ? undefined : weight === 'bold' || Number(weight) >= 600,
		isHidden: display === 'none' || isHiddenSheet || undefined,
		position: position === undefined ? undefined : positionOf(position),
		isSymbolFont: isSymbol(font),
		isHeading: style.attributes.name === 'Title' || undefined,
	};
	return {parent: style.attributes['parent-style-name'], look};
}

/** `super 58%`, `-33% 58%` or `0% 100%`: the height above the line, then the size. */
function positionOf(text: string): Look['position'] {
	const height = text.startsWith('super') ? 1 : text.startsWith('sub') ? -1 : Number.parseFloat(text);
	return height > 0 ? 'superscript' : height < 0 ? 'subscript' : 'baseline';
}
