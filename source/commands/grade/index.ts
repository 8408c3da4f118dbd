import pLimit from 'p-limit';
import {proveImpossible} from '../../crossword/impossible.js';
import {exitCodes, Failure} from '../../errors/failure.js';
import {defaultWaits} from '../../options/groups/programs.js';
import type {Options} from '../../options/options.js';
import {bundled, courseLists} from '../../system/folders.js';
import {programsFrom, type Program} from '../../system/programs/interpreters.js';
import {inTemporaryFolder} from '../../system/programs/temporary.js';
import {loadList, type LoadedList} from '../../system/read.js';
import {isReaderGone, print, showProgress, showStatus, tell} from '../../system/streams.js';
import {counted} from '../../text/phrases.js';
import {expectOperands} from '../flags/help.js';
import {announcement} from '../shared/program-faults.js';
import {formatEnd, formatJson, formatMark, formatRow, passedIn} from './format.js';
import {gradeOne, type Graded} from './grade-one.js';
import {hasLayout, hasPassed, type Mark} from './mark.js';
import {Records, refuseToLoseGrades} from './records.js';
import type {Watching} from './watch.js';

type Grading = {readonly watching: Watching; readonly records?: Records; readonly options: Options};

export async function grade(operands: readonly string[], options: Options): Promise<number> {
	expectOperands('grade', operands, 1, Infinity);
	const {inputs = bundled('grade'), timeLimit = defaultWaits.answer, output} = options;
	if (output === '-') {
		throw new Failure('for grade, --output names a folder; --json prints the results');
	}

	if (output !== undefined) {
		await refuseToLoseGrades(output, operands);
	}

	const lists = await listsIn(inputs);
	const programs = await inTemporaryFolder(async (folder) => programsFrom(operands, options.with, folder));
	const records = output === undefined ? undefined : new Records(output, operands, lists);
	tell(...announcement(programs, `on ${counted(lists.length, 'list')}`));

	const stopper = new AbortController();
	const grading = {watching: {lists, timeLimit, signal: stopper.signal}, records, options};
	try {
		const isAlone = programs.length === 1 && !options.json;
		const results = isAlone ? [await gradeAlone(programs[0], grading)] : await gradeClass(programs, grading);
		const perfect = results.filter((graded) => passedIn(graded) === lists.length).length;
		if (programs.length > 1) {
			tell(`${perfect} of ${programs.length} programs passed every list`);
		}

		tell(...whereToLook(results, inputs, output));
		return perfect === programs.length ? exitCodes.valid : exitCodes.notValid;
	} finally {
		stopper.abort();
	}
}

async function listsIn(folder: string): Promise<LoadedList[]> {
	const {files, notices} = courseLists(folder);
	const lists = await Promise.all(files.map(async (file) => loadList(file, {})));
	tell(...notices, ...lists.flatMap((list) => list.notices), ...lists.flatMap((list) => warnIfImpossible(list)));
	return lists;
}

/** Such a list would cost every program a mark, and the wait for its answer would cost the lists after it. */
function warnIfImpossible({file, entries}: LoadedList): string[] {
	const proof = proveImpossible(entries.map(({word}) => word));
	return proof ? [`${file}: no program can pass this list: ${proof}`] : [];
}

/** A line for each list, as its answer comes. */
async function gradeAlone(program: Program, {watching, records}: Grading): Promise<Graded> {
	const shown = new Map<LoadedList, Mark>();
	const lineFor = (mark: Mark): string => {
		const earlier = shown.get(mark.list);
		if (earlier?.reason === mark.reason) {
			return '';
		}

		shown.set(mark.list, mark);
		return formatMark(earlier ? {...mark, reason: `written again: ${mark.reason}`} : mark);
	};

	const graded = await gradeOne(program, {
		...watching,
		onMark(mark) {
			// A program may write its best so far again and again. Only a change of verdict is news before the end.
			const earlier = shown.get(mark.list);
			const line = earlier && hasPassed(earlier) === hasPassed(mark) ? '' : lineFor(mark);
			if (line) {
				// If stdout fails, the last print below says so.
				void Promise.allSettled([print(line)]);
			}
		},
		onWait(secondsLeft) {
			const awaited = shown.size < watching.lists.length ? 'the next answer' : 'it to end';
			showStatus(`waiting for ${awaited}: ${Math.ceil(secondsLeft)} s left`);
		},
	});
	records?.keep(graded, 0);
	await print(graded.marks.map((mark) => lineFor(mark)).join('') + formatEnd(graded));
	return graded;
}

/** A row for each program, in the order given. */
async function gradeClass(programs: readonly Program[], {watching, records, options}: Grading): Promise<Graded[]> {
	const limit = pLimit(options.jobs ?? 1);
	const runs = programs.map(async (program, place) =>
		limit(async () => {
			const graded = await gradeOne(program, watching);
			records?.keep(graded, place);
			return graded;
		}),
	);
	// A later run may fail before it is awaited.
	void Promise.allSettled(runs);

	const nameWidth = Math.max(...programs.map(({file}) => file.length));
	const results: Graded[] = [];
	try {
		for (const [place, run] of runs.entries()) {
			showProgress(place, programs.length, programs[place].file);
			results.push(await run); // eslint-disable-line no-await-in-loop
			await print(options.json ? formatJson(results[place]) : formatRow(results[place], nameWidth)); // eslint-disable-line no-await-in-loop
			if (isReaderGone() && !records) {
				break;
			}
		}
	} finally {
		limit.clearQueue();
	}

	return results;
}

function whereToLook(results: readonly Graded[], inputs: string, output: string | undefined): string[] {
	if (output !== undefined) {
		return [`The answers, the logs and grades.csv are in ${output}, and the lists in ${inputs}.`];
	}

	const hasFaultToDraw = results.some(({marks}) => marks.some((mark) => hasLayout(mark) && !hasPassed(mark)));
	return hasFaultToDraw ? ['--output FOLDER keeps the answers, so that evocross check can draw them.'] : [];
}
