// What `batch` and `report` share: many lists, searched at the same time and reported in their order.
import {describeOutcome, warningsFor} from '../../answers/outcome.js';
import {OperatorError} from '../../evolution/own/error.js';
import type {Outcome} from '../../run/outcome.js';
import {Failure} from '../../errors/failure.js';
import {baseName} from '../../system/paths.js';
import {loadList, type LoadedList} from '../../system/read.js';
import {inParallel} from '../../system/searches.js';
import {showProgress, tell} from '../../system/streams.js';
import {taskFor} from '../../options/task.js';
import type {Options} from '../../options/options.js';
import {withOperators} from './inputs.js';

export type Searched = {readonly file: string; readonly list: LoadedList; readonly outcome: Outcome};
export type Failed = {readonly file: string; readonly failure: Failure};

type Handling = {
	readonly warmUp?: boolean;
	readonly tracesViolations?: boolean;
	/** The caller will tell of the lists that got no crossword. */
	readonly hidesFailures?: boolean;
	/** Called as soon as a list has its crossword, whatever the lists before it are doing. */
	readonly onValid?: (searched: Searched) => void;
};

/** A fault in the user's operator is not: it ends the whole command, with one message. */
const isAboutOneList = (error: unknown): error is Failure =>
	error instanceof Failure && !(error instanceof OperatorError);

export async function* searchEach(
	files: readonly string[],
	given: Options,
	{warmUp, tracesViolations, hidesFailures, onValid}: Handling,
): AsyncGenerator<Searched | Failed> {
	const options = withOperators(given);
	const results = inParallel(files, options.jobs, async (file, search) => {
		const lines: string[] = [];
		try {
			const list = await loadList(file, options);
			const task = {...taskFor(list.entries, options), tracesViolations};
			lines.push(...list.notices, ...warningsFor(task).map((warning) => `${file}: ${warning}`));
			// eslint-disable-next-line promise/prefer-await-to-then
			const outcome = await search({task, warmUp}).catch((error: unknown) => {
				throw isAboutOneList(error) ? new Failure(`${file}: ${error.message}`) : error;
			});
			if (outcome.verdict.valid) {
				onValid?.({file, list, outcome});
			}

			const isWorthTelling = outcome.verdict.valid
				? options.size === 'auto' || options.partial === true
				: !hidesFailures;
			return {
				result: {file, list, outcome},
				lines: [...lines, ...(isWorthTelling ? [`${file}: ${describeOutcome(outcome, list.entries)}`] : [])],
			};
		} catch (error) {
			if (isAboutOneList(error)) {
				return {result: {file, failure: error}, lines: [...lines, ...error.lines]};
			}

			throw error;
		}
	});

	let done = 0;
	showProgress(done, files.length, baseName(files[0]));
	for await (const {result, lines} of results) {
		tell(...lines);
		yield result;
		if (++done < files.length) {
			showProgress(done, files.length, baseName(files[done]));
		}
	}
}
