// The figures that a caption may use. Each comes from the run on screen.
import {countByKind} from '../../crossword/violation.js';
import type {Individual} from '../../evolution/individual.js';
import {describeChildrenPerValid} from '../../reports/comparison/sentence.js';
import {childrenPerValid} from '../../run/expected-time.js';
import {childAt, childrenIn, copiedBy, movedBy, parentOf} from '../../run/lineage.js';
import type {Run} from '../../run/run.js';
import {listed} from '../../text/phrases.js';
import type {Cursor} from '../state/cursor.js';
import type {Race, Side} from '../state/race.js';
import type {Scene} from '../state/scene.js';

export type Facts = {
	readonly words: number;
	readonly population: number;
	readonly parents: number;
	readonly elite: number;
	readonly generation: number;
	/** The generation of the first valid crossword, once there is one. */
	readonly validAt: number | undefined;
	readonly hasEnded: boolean;
	/** These three are about the grid on screen. */
	readonly fitness: number;
	readonly violations: number;
	readonly islands: number;
	/** The child that the Breeding view shows. Generation 0 has none. */
	readonly child: ChildFacts | undefined;
	/** In the Compare view, once all seeds are done: the valid runs, and the children per valid crossword. */
	readonly solved: BothSides<number> | undefined;
	readonly children: BothSides<string> | undefined;
	readonly seeds: number | undefined;
};

type BothSides<Figure> = {readonly before: Figure; readonly now: Figure};

type ChildFacts = {
	/** How many words lie in the father's places. */
	readonly fromFather: number;
	/** The words that mutation moved, by name. */
	readonly moved: string;
	/** How many were born in its generation, and how many of those are fitter than their mothers. */
	readonly born: number;
	readonly fitter: number;
};

export function factsOf({run, individual, snapshot, isFinal}: Scene, cursor: Cursor, race: Race | undefined): Facts {
	const {words, settings, generation} = run;
	const {violations} = snapshot.verdict;
	const difference = race?.difference;
	return {
		words: words.length,
		population: settings.population,
		parents: generation.chances.filter((chance) => chance > 0).length,
		elite: settings.elite,
		generation: generation.number,
		validAt: run.firstValid,
		hasEnded: isFinal,
		fitness: individual.fitness,
		violations: violations.length,
		islands: 1 + countByKind(violations).disconnected,
		child: childFactsOf(childAt(generation, cursor.child), run),
		solved: difference && {before: difference.firstValid, now: difference.valid},
		children: difference && {before: childrenOf(race.sides[0]), now: childrenOf(race.sides[1])},
		seeds: race?.seeds,
	};
}

const childrenOf = ({laps}: Side): string => describeChildrenPerValid(childrenPerValid(laps));

function childFactsOf(child: Individual, {words, generation, generationBefore}: Run): ChildFacts | undefined {
	const {birth} = child;
	if (!birth) {
		return undefined;
	}

	const children = childrenIn(generation);
	const beatsMother = ({fitness, birth}: Individual): boolean =>
		fitness > parentOf(birth!.mother, generationBefore)!.fitness;
	return {
		fromFather: copiedBy(birth).length,
		moved: listed(movedBy(child, birth).map((word) => `"${words[word]}"`)) || 'no word',
		born: children.length,
		fitter: children.filter((other) => beatsMother(other)).length,
	};
}
