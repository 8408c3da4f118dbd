// Many different layouts of one list, for `export --copies`.
import {canSpell} from '../../sheets/prepare.js';
import {describeOutcome, warningsFor} from '../../answers/outcome.js';
import {counted} from '../../text/phrases.js';
import type {Answer} from '../../run/answer.js';
import type {Outcome} from '../../run/outcome.js';
import {withSeeds, type Task} from '../../run/task.js';
import {otherAnswers, shapeOf} from '../../run/variety.js';
import {nameOf, type LoadedList} from '../../system/read.js';
import {inParallel} from '../../system/searches.js';
import {showProgress, tell} from '../../system/streams.js';
import type {Options} from '../../options/options.js';

/** A class set gives up after so many searches in a row that bring no new layout. */
const mostIdleSearches = 8;

/** `generations` is the most that any copy's search took. With that limit and no time limit, the set is the same. */
type ClassSet = {readonly answers: readonly Answer[]; readonly generations: number};

/** A search for further layouts may take this many generations more than the longest for a copy. */
const spareGenerations = 1000;

/**
Each copy has a seed of its own.
If two seeds give the same layout, or a layout cannot spell the solution word, it searches with further seeds.
*/
export async function classSet(list: LoadedList, task: Task, copies: number, options: Options): Promise<ClassSet> {
	const {file, entries} = list;
	const {solutionWord, pick, jobs} = options;
	const shapes = new Set<string>();
	const fit: Answer[] = [];
	const unfit: Answer[] = [];
	const collect = (answer: Answer): void => {
		const shape = shapeOf(answer.layout);
		if (!shapes.has(shape)) {
			shapes.add(shape);
			const isFit = solutionWord === undefined || canSpell(answer, list, solutionWord);
			(isFit ? fit : unfit).push(answer);
		}
	};

	tell(...warningsFor(task).map((warning) => `${nameOf(file)}: ${warning}`));
	const outcomes = await searchCopies(task, copies, jobs);
	const generations = Math.max(...outcomes.map((outcome) => outcome.generations));
	if (!outcomes[0].verdict.valid) {
		tell(`${nameOf(file)}: ${describeOutcome(outcomes[0], entries)}`);
		return {answers: [], generations};
	}

	const hasFailed = outcomes.some(({verdict}) => !verdict.valid);
	for (const outcome of outcomes.filter(({verdict}) => verdict.valid)) {
		collect(outcome);
	}

	const seedCount = (solutionWord ? 5 : 2) * copies + mostIdleSearches;
	const spares = withSeeds(limitedTo(generations + spareGenerations, task), seedCount).slice(copies);
	let idle = 0;
	for (const spare of spares) {
		if (fit.length >= copies || idle >= mostIdleSearches) {
			break;
		}

		const before = fit.length;
		for (const answer of otherAnswers(spare, new Set(shapes), pick ? 1 : copies - fit.length)) {
			collect(answer);
		}

		idle = fit.length > before ? 0 : idle + (hasFailed ? mostIdleSearches / 2 : 1);
	}

	// If a layout that cannot spell the solution word is needed, the export fails and says which letters it lacks.
	const answers = [...fit, ...unfit].slice(0, copies);
	const found = counted(answers.length, 'different layout');
	const longer = options.generations === undefined ? 'a longer --time-limit' : 'more --generations';
	const cause = hasFailed ? `more would need ${longer}` : 'the list seems to allow no more';
	tell(`${nameOf(file)}: ${answers.length < copies ? `found only ${found}, not ${copies}; ${cause}` : found}`);
	return {answers, generations};
}

const limitedTo = (generations: number, task: Task): Task => ({
	...task,
	mayGiveUp: false,
	options: {...task.options, generations, timeLimit: undefined},
});

/**
The clock would stop each search at another generation, and no command could repeat that.
So once the time limit stops one, all start again, with the generations that it reached as their limit.
*/
async function searchCopies(task: Task, copies: number, jobs: number | undefined): Promise<Outcome[]> {
	const outcomes: Outcome[] = [];
	// Once the first copy has shown that the list fits, no other gives up.
	const tasks = withSeeds(task, copies).map((seeded, copy) => (copy === 0 ? seeded : {...seeded, mayGiveUp: false}));
	for await (const outcome of inParallel(tasks, jobs, async (task, search) => search({task}))) {
		outcomes.push(outcome);
		showProgress(outcomes.length, copies, 'layouts');
		if (!outcomes[0].verdict.valid || outcome.ending === 'out of time') {
			break;
		}
	}

	const last = outcomes.at(-1)!;
	const startsAgain = last.ending === 'out of time' && outcomes[0].verdict.valid;
	const reached = Math.max(...outcomes.map(({generations}) => generations));
	return startsAgain ? searchCopies(limitedTo(reached, task), copies, jobs) : outcomes;
}
