// The parents and the child of the Breeding view: crosswords without their strays, coloured by where each word came from.
import {letterOf} from '../../answers/grid-text.js';
import {lettersAgree} from '../../crossword/squares.js';
import {isStray, type Genome} from '../../evolution/board/gene.js';
import {layoutOf, type Individual} from '../../evolution/individual.js';
import {capitalOf} from '../../lists/entries/alphabet.js';
import {copiedBy, sourcesOf, type Source} from '../../run/lineage.js';
import type {Scene} from '../state/scene.js';
import type {CellLook} from './grid/cell.js';
import {clashLook} from './grid/island-looks.js';
import {drawPicture, drawSample, looksOf} from './grid/picture.js';
import {hasColour, paints} from './theme.js';

/** A parent's word is unused if the child does not get its place. */
type Mark = Source | 'unused';

export type Portrait = {readonly label: string; readonly genome: Genome; readonly markOf: (word: number) => Mark};

export type Family = {readonly mother?: Portrait; readonly father?: Portrait; readonly child: Portrait};

type Look = Omit<CellLook, 'letter'> & {readonly source: Mark; readonly isCapital: boolean; readonly name: string};

// A cell takes the first look that one of its words has.
// Without colour, capitals, marks and the story tell the sources apart.
const looks: readonly Look[] = [
	{source: 'mutation', paint: paints.mutated, mark: '+', isCapital: true, name: 'mutated'},
	{source: 'father', paint: paints.father, isCapital: true, name: 'from father'},
	{source: 'mother', paint: paints.plain, isCapital: false, name: 'from mother'},
	{source: 'unused', paint: paints.aside, mark: '-', isCapital: false, name: 'not passed on'},
];

export function familyOf(individual: Individual): Family {
	const {birth, genome} = individual;
	if (!birth) {
		return {child: {label: 'First layout', genome, markOf: () => 'mother'}};
	}

	const {mother, crossing} = birth;
	const sources = sourcesOf(individual, birth);
	const copied = copiedBy(birth);
	// A word that mutation moved is marked in the parent whose place it had before.
	const isFathers = (word: number): boolean => copied.includes(word) || sources[word] === 'father';
	const inMother = (word: number): Mark => (isFathers(word) || sources[word] === 'stray' ? 'unused' : sources[word]);
	const inFather = (word: number): Mark => (isFathers(word) ? 'father' : 'unused');
	return {
		mother: {label: 'Mother', genome: mother, markOf: inMother},
		father: crossing && {label: 'Father', genome: crossing.father, markOf: inFather},
		child: {label: 'Child', genome, markOf: (word) => sources[word]},
	};
}

export function drawPortrait(
	portrait: Portrait,
	{run, entries}: Pick<Scene, 'run' | 'entries'>,
	scale: number,
): string[] {
	const {genome, markOf} = portrait;
	const joined = joinedIn(portrait);
	const layout = layoutOf(genome, run.words);
	const placed = joined.map((word) => layout[word]);
	const cells = looksOf(placed, run.settings.size, (square) => {
		if (!lettersAgree(square)) {
			return clashLook;
		}

		const look = looks.find(({source}) => square.occupants.some(({index}) => markOf(joined[index]) === source))!;
		return {...look, letter: look.isCapital ? capitalOf(letterOf(square), entries.alphabet) : letterOf(square)};
	});
	return drawPicture(cells, scale);
}

const joinedIn = ({genome}: Portrait): number[] => [...genome.keys()].filter((word) => !isStray(genome[word]));

/** It names only the marks that this family has. Letters can clash only where nothing is repaired. */
export function legendOf(family: Family, scale: number, repairs: boolean): string[] {
	const clash = repairs ? [] : [`${drawSample(clashLook, scale)} letters clash`];
	const hasStrays = portraitsOf(family).some(({genome}) => genome.some((gene) => isStray(gene)));
	const hidden = hasStrays ? ['Only joined', 'words are drawn.'] : [];
	return [...(family.mother ? sourcesLegend(family, scale) : []), ...clash, ...hidden];
}

const portraitsOf = ({mother, father, child}: Family): Portrait[] =>
	[mother, father, child].filter((portrait) => portrait !== undefined);

function sourcesLegend(family: Family, scale: number): string[] {
	// There is no room for marks here, so only the story can say more.
	if (!hasColour() && scale === 1) {
		return ['a from mother', 'A from father', '  or mutated'];
	}

	const portraits = portraitsOf(family);
	const marks = new Set(portraits.flatMap((portrait) => joinedIn(portrait).map((word) => portrait.markOf(word))));
	return legendOrder
		.filter((source) => marks.has(source))
		.map((source) => looks.find((look) => look.source === source)!)
		.map((look) => `${drawSample({...look, letter: look.isCapital ? 'A' : 'a'}, scale)} ${look.name}`);
}

const legendOrder: readonly Mark[] = ['mother', 'father', 'mutation', 'unused'];
