// Finds the operators that the settings name, so that the loop knows none of them.
import {RepairedChild} from './child/repaired.js';
import {crossovers} from './crossover/index.js';
import {evolve} from './evolve.js';
import {crosswordFitness} from './fitness/crossword.js';
import {density} from './fitness/density.js';
import type {Generation} from './generation.js';
import {mutations} from './mutation/index.js';
import {selectionNamed} from './selection/index.js';
import type {Settings} from './settings.js';

export function generationsOf(words: readonly string[], settings: Settings): Generator<Generation, never> {
	const child = new RepairedChild(words, settings.size, settings);
	const {mutate, regrows} = mutations[settings.mutation];
	const mayGoByDensity = regrows === true && settings.mutationRate === 1 && child.isRoomy;
	const toolbox = {
		child,
		fitness: crosswordFitness,
		density: mayGoByDensity ? density : undefined,
		select: selectionNamed(settings.selection),
		cross: crossovers[settings.crossover].cross,
		mutate,
	};
	return evolve(toolbox, settings);
}
