// XML as a tree. Names lose their prefixes, since each program may choose its own: `w:val` is `val`.
import libraries from '../libraries.cjs';

type Attributes = Readonly<Record<string, string | undefined>>;
export type Element = {
	readonly name: string;
	readonly attributes: Attributes;
	readonly children: Array<Element | string>;
};

const deepestElement = 100;
/** Only these keep their attributes, which would otherwise take most of the memory. */
const withAttributes = new Set(
	`workbookPr sheet Relationship row c col mergeCell pane autoFilter table numFmt xf
	style basedOn name pStyle rStyle tblStyle tblStylePr tblLook tblHeader outlineLvl numId b vanish vertAlign sym
	gridSpan gridBefore vMerge hMerge rFonts rFont type chr begChr endChr sepChr degHide
	text-properties table-properties table-column table-row table-cell covered-table-cell section s`.split(/\s+/),
);
const withStyleName = new Set(['p', 'h', 'span']);
const noAttributes: Attributes = {};

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

function attributesOf(name: string, all: Attributes, isOpenDocument: boolean): Attributes {
	if (!withAttributes.has(name) && !(isOpenDocument && withStyleName.has(name))) {
		return noAttributes;
	}

	return Object.fromEntries(Object.entries(all).map(([key, value]) => [localName(key), value]));
}

/** In OpenDocument any element may hold text. Microsoft's formats keep it in `t` and `v`. */
export function treeOf(xml: string, isOpenDocument: boolean): Element {
	const open: Element[] = [{name: '', attributes: noAttributes, children: []}];
	const parser = new (libraries.xml().SaxesParser)();
	const addText = (text: string): void => {
		const parent = open.at(-1)!;
		const isIndentation = parent.name !== 't' && /^\n\s*$/.test(text);
		if (!isIndentation && (isOpenDocument || parent.name === 't' || parent.name === 'v')) {
			parent.children.push(text);
		}
	};

	parser.on('opentag', (tag) => {
		if (open.length > deepestElement) {
			throw new RangeError('The XML is nested too deeply');
		}

		const name = localName(tag.name);
		const element = {name, attributes: attributesOf(name, tag.attributes, isOpenDocument), children: []};
		open.at(-1)!.children.push(element);
		open.push(element);
	});
	parser.on('text', addText);
	parser.on('cdata', addText);
	parser.on('closetag', () => open.pop());
	parser.write(xml).close();
	return open[0];
}

/** The outermost elements of these names, in order. */
export function elementsIn(parent: Element | undefined, names: readonly string[], found: Element[] = []): Element[] {
	for (const child of parent?.children ?? []) {
		if (typeof child !== 'string') {
			if (names.includes(child.name)) {
				found.push(child);
			} else {
				elementsIn(child, names, found);
			}
		}
	}

	return found;
}

/** Goes down by these names, one level for each. */
export function childAt(parent: Element | undefined, ...path: string[]): Element | undefined {
	let element = parent;
	for (const name of path) {
		element = element?.children.find((child): child is Element => typeof child !== 'string' && child.name === name);
	}

	return element;
}

export const isTrue = (value: string | undefined): boolean => value === '1' || value === 'true' || value === 'on';

/** A switch such as `<b/>` is on unless its value says otherwise. A missing one says nothing. */
export const isOn = (element: Element | undefined): boolean | undefined =>
	element && isTrue(element.attributes.val ?? 'on');
