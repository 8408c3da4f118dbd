// Different crosswords of one list, for a class set.
import {outlineOf, type Layout} from '../crossword/layout.js';
import {isStray} from '../evolution/board/gene.js';
import {layoutOf, type Individual} from '../evolution/individual.js';
import type {Answer} from './answer.js';
import {answerOf} from './outcome.js';
import {Search} from './search.js';
import {snapshotOf} from './snapshot.js';
import type {Task} from './task.js';

/** The same for two layouts that would print alike. */
export function shapeOf(layout: Layout): string {
	const {top, left} = outlineOf(layout);
	return layout
		.map(({word, row, column, direction}) => `${word} ${row - top} ${column - left} ${direction}`)
		.sort()
		.join(',');
}

/**
Searches of a small list all end on the same few best crosswords.
Their populations pass through many more, and this gathers those, best first.
*/
export function otherAnswers(task: Task, known: ReadonlySet<string>, wanted: number): Answer[] {
	const search = new Search({...task, options: {...task.options, polish: 200}});
	const found = new Map<string, Individual>();
	search.finish(() => {
		const {
			words,
			generation: {population},
		} = search.run;
		for (const individual of search.trial ? [] : population.filter(({isAnswer}) => isAnswer)) {
			const joined = layoutOf(individual.genome, words).filter((_, word) => !isStray(individual.genome[word]));
			if (individual.strays <= search.run.generation.best.strays) {
				found.set(shapeOf(joined), individual);
			}
		}

		return false;
	});

	const {run} = search;
	return [...found]
		.filter(([shape, {strays}]) => !known.has(shape) && strays === run.generation.best.strays)
		.sort(([, a], [, b]) => b.crossings - a.crossings || a.area - b.area)
		.slice(0, wanted)
		.map(([, individual]) => answerOf(run, snapshotOf(individual, run.words, run.settings)))
		.filter(({verdict}) => verdict.valid);
}
