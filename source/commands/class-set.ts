// Many different layouts of one list, for `export --copies`.
import {canSpell} from '../sheets/prepare.js';
import {describeOutcome, warningsFor} from '../answers/outcome.js';
import {counted} from '../text/phrases.js';
import type {Answer} from '../run/outcome.js';
import {withSeeds} from '../run/task.js';
import {otherAnswers, shapeOf} from '../run/variety.js';
import {nameOf, type LoadedList} from '../system/read.js';
import {inParallel} from '../system/searches.js';
import {showProgress, tell} from '../system/streams.js';
import type {Options} from '../options/options.js';
import {taskFor} from '../options/task.js';

/** A class set gives up after so many searches in a row that bring no new layout. */
const mostIdleSearches = 8;

/**
Each copy has a seed of its own.
If two seeds give the same layout, or a layout cannot spell the solution word, it searches with further seeds.
*/
export async function classSet(list: LoadedList, copies: number, options: Options): Promise<Answer[]> {
	const {file, entries} = list;
	const {solutionWord, pick, jobs} = options;
	const task = taskFor(entries, options);
	const tasks = withSeeds(task, (solutionWord ? 5 : 2) * copies + mostIdleSearches);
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

	let hasFailed = false;
	tell(...warningsFor(task).map((warning) => `${nameOf(file)}: ${warning}`));
	for await (const outcome of inParallel(tasks.slice(0, copies), jobs, async (task, search) => search({task}))) {
		if (outcome.verdict.valid) {
			collect(outcome);
		} else if (shapes.size === 0) {
			tell(`${nameOf(file)}: ${describeOutcome(outcome, entries)}`);
			return [];
		} else {
			hasFailed = true;
		}

		showProgress(fit.length, copies, 'layouts');
	}

	let idle = 0;
	for (const spare of tasks.slice(copies)) {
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
	const cause = hasFailed ? 'more would need a longer --time-limit' : 'the list seems to allow no more';
	tell(`${nameOf(file)}: ${answers.length < copies ? `found only ${found}, not ${copies}; ${cause}` : found}`);
	return answers;
}
