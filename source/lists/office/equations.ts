// An equation of Word, written on one line. Its text alone would turn one half into 12, and the root of 16 into 16.
import {lowered, raised} from './small-signs.js';
import {childAt, isOn, type Element} from './xml.js';

/** Gives the text of a run, which is where an equation keeps its letters and signs. */
type RunText = (run: Element) => string;

/** `part` gives the text of the child with that name, and `parts` that of all such children. */
type Structure = {
	readonly part: (name: string) => string;
	readonly parts: (name: string) => string[];
	readonly property: (name: string) => Element | undefined;
};

/** Brackets keep `a+b` together beside a fraction's line or a root's sign. */
const grouped = (text: string): string => (/^(?:[\d.,]+|\p{L}|\([^()]*\))$/u.test(text) ? text : `(${text})`);

const above = (text: string): string => raised(text) ?? `^${grouped(text)}`;
const below = (text: string): string => lowered(text) ?? `_${grouped(text)}`;
const scripts = ({part}: Structure): string => below(part('sub')) + above(part('sup'));

/** Word leaves out a sign that is the usual one. */
const sign = ({property}: Structure, name: string, usual: string): string => property(name)?.attributes.val ?? usual;

function fraction(structure: Structure): string {
	const [top, bottom] = [structure.part('num'), structure.part('den')];
	return sign(structure, 'type', 'bar') === 'noBar' ? `${top}, ${bottom}` : `${grouped(top)}/${grouped(bottom)}`;
}

function root({part, property}: Structure): string {
	const degree = isOn(property('degHide')) ? '' : part('deg');
	return `${raised(degree) ?? `(${degree})`}√${grouped(part('e'))}`;
}

function brackets(structure: Structure): string {
	const inside = structure.parts('e').join(sign(structure, 'sepChr', '|'));
	return sign(structure, 'begChr', '(') + inside + sign(structure, 'endChr', ')');
}

/** By the names of Office Math Markup. */
const writers = new Map<string, (structure: Structure) => string>([
	['f', fraction],
	['rad', root],
	['d', brackets],
	['sSub', (structure) => structure.part('e') + scripts(structure)],
	['sSup', (structure) => structure.part('e') + scripts(structure)],
	['sSubSup', (structure) => structure.part('e') + scripts(structure)],
	['sPre', (structure) => scripts(structure) + structure.part('e')],
	['nary', (structure) => `${sign(structure, 'chr', '∫')}${scripts(structure)} ${structure.part('e')}`],
	['acc', (structure) => structure.part('e') + sign(structure, 'chr', '\u0302')],
	['bar', ({part}) => part('e').replaceAll(/./gu, '$&\u0305')],
	['func', ({part}) => `${part('fName')} ${part('e')}`],
	['limLow', ({part}) => part('e') + below(part('lim'))],
	['limUpp', ({part}) => part('e') + above(part('lim'))],
	['eqArr', ({parts}) => parts('e').join('; ')],
	['m', ({parts}) => parts('mr').join('; ')],
	['mr', ({parts}) => parts('e').join(', ')],
]);

export function equationText(element: Element, runText: RunText): string {
	if (element.name === 'r') {
		return runText(element);
	}

	const children = element.children
		.filter((child) => typeof child !== 'string')
		.filter(({name}) => name !== 'del' && name !== 'moveFrom')
		.map((child) => ({name: child.name, text: equationText(child, runText)}));
	const parts = (wanted: string): string[] => children.filter(({name}) => name === wanted).map(({text}) => text);
	const structure: Structure = {
		parts,
		part: (name) => parts(name).join('').trim(),
		property: (name) => childAt(element, `${element.name}Pr`, name),
	};
	const text = children.map(({text}) => text).join('');
	// A structure whose text is all deleted leaves no signs behind.
	return text && (writers.get(element.name)?.(structure) ?? text);
}
