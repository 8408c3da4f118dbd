// Who gets to breed, as the first screen and the Population view both mark it.
import type {Individual} from '../../evolution/individual.js';
import type {Run} from '../../run/run.js';
import {theme, type Style} from './theme.js';

export const eliteMark = 'E';
export const parentMark = 'P';

export type Member = {readonly individual: Individual; readonly isElite: boolean; readonly isParent: boolean};

/**
In the order of selection. A parent has at least the chance that it would have if all were equal.
Under truncation, the others have none. Under a user's selection, no chance is known.
*/
export function membersOf({generation: {population, chances}, settings}: Run): Member[] {
	return population.map((individual, place) => ({
		individual,
		isElite: place < settings.elite,
		// Rounding may put an even share a hair below itself.
		isParent: chances[place] * population.length > 0.999,
	}));
}

/** Whether some that are not marked may be parents all the same. */
const isByChance = (run: Run): boolean =>
	membersOf(run).some(({isParent}, place) => !isParent && run.generation.chances[place] > 0);

export const styleOf = ({isParent}: Member, {generation}: Run): Style => {
	const unmarked = generation.chances.length > 0 ? theme.faint : theme.plain;
	return isParent ? theme.parent : unmarked;
};

/** The longest version first. */
export function rolesLegends(run: Run): string[] {
	const {chances, seeksRings} = run.generation;
	const elite = run.settings.elite > 0 ? [`${eliteMark} elite`] : [];
	const parent = `${parentMark} ${isByChance(run) ? 'likely parent' : 'parent'}`;
	// Density is mostly crossings. Without this word, it would seem that the unfit breed for no reason.
	const parents = seeksRings ? [`${parent}, by crossings`, parent] : [parent];
	const endings = chances.length > 0 ? parents.map((text) => theme.parent(text)) : ['your selection'];
	return endings.flatMap((ending) => ['  ', ' '].map((gap) => [...elite, ending].join(gap)));
}

/** So many places, spread evenly from the first to the last. If there is room for all, it gives all. */
export function spreadOver(count: number, room: number): number[] {
	const length = Math.min(count, room);
	return Array.from({length}, (_, place) => Math.round((place * (count - 1)) / Math.max(length - 1, 1)));
}
