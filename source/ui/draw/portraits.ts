// The parents and the child of the Breeding view: crosswords without their strays, coloured by where each word came from.
import {letterOf} from '../../answers/grid-text.js';
import {lettersAgree} from '../../crossword/squares.js';
import {isStray, type Genome} from '../../evolution/board/gene.js';
import {layoutOf, type Individual} from '../../evolution/individual.js';
import {capitalOf} from '../../lists/entries/alphabet.js';
import {brokenBy, copiedBy, sourcesOf, type Source} from '../../run/lineage.js';
import type {Session} from '../state/session.js';
import type {CellLook} from './grid/cell.js';
import {clashLook} from './grid/island-looks.js';
import {drawPicture, drawSample, looksOf} from './grid/picture.js';
import {hasColour, paints, theme, type Style} from './theme.js';

/** In a parent, a word that crossover cut off is marked as well. */
type Mark = Source | 'broken';

export type Portrait = {readonly label: string; readonly genome: Genome; readonly markOf: (word: number) => Mark};

export type Family = {readonly mother?: Portrait; readonly father?: Portrait; readonly child: Portrait};

type Look = Omit<CellLook, 'letter'> & {readonly source: Mark; readonly isCapital: boolean; readonly name: string};

const stressed: Style = (text) => theme.heading(theme.underline(text));

// A cell takes the first look that one of its words has.
// Without colour, capitals, marks and the story tell the sources apart.
const looks: readonly Look[] = [
	{source: 'mutation', paint: paints.moved, style: stressed, mark: '+', isCapital: true, name: 'mutated'},
	{source: 'broken', paint: paints.broken, style: stressed, mark: '!', isCapital: false, name: 'cut off'},
	{source: 'father', paint: paints.chosen, style: theme.heading, isCapital: true, name: 'father’s'},
	{source: 'mother', paint: paints.plain, isCapital: false, name: 'mother’s'},
];

export function familyOf(individual: Individual): Family {
	const {birth, genome} = individual;
	if (!birth) {
		return {child: {label: 'First layout', genome, markOf: () => 'mother'}};
	}

	const {mother, crossing} = birth;
	const sources = sourcesOf(individual, birth);
	const broken = brokenBy(birth);
	const copied = copiedBy(birth);
	// A word that mutation moved is marked in the parent whose place it had before.
	const isFathers = (word: number): boolean => copied.includes(word) || sources[word] === 'father';
	const inMother = (word: number): Mark => {
		const unbroken = sources[word] === 'mutation' && !isFathers(word) ? 'mutation' : 'mother';
		return broken.includes(word) ? 'broken' : unbroken;
	};

	const inFather = (word: number): Mark => {
		const unbroken = isFathers(word) ? 'father' : 'mother';
		return broken.includes(word) && crossing!.given.includes(word) ? 'broken' : unbroken;
	};

	return {
		mother: {label: 'Mother', genome: mother, markOf: inMother},
		father: crossing && {label: '+ Father', genome: crossing.father, markOf: inFather},
		child: {label: '→ Child', genome, markOf: (word) => sources[word]},
	};
}

export function drawPortrait({genome, markOf}: Portrait, {run, entries}: Session, scale: number): string[] {
	const joined = [...genome.keys()].filter((word) => !isStray(genome[word]));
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

/** Letters can clash only where nothing is repaired. */
export const legendOf = (child: Individual, scale: number, repairs: boolean): string[] => [
	...sourcesLegend(child, scale),
	...(repairs ? [] : [`${drawSample(clashLook, scale)} clash`]),
];

function sourcesLegend({birth}: Individual, scale: number): string[] {
	if (!birth) {
		return [];
	}

	// There is no room for marks here, so only the story can say more.
	if (!hasColour() && scale === 1) {
		return ['a mother’s', 'A not hers'];
	}

	const shown = looks.toReversed().filter(({source}) => source !== 'broken' || brokenBy(birth).length > 0);
	return shown.map((look) => `${drawSample({...look, letter: look.isCapital ? 'A' : 'a'}, scale)} ${look.name}`);
}
