// The crossword of `export WORDS ANSWER`, which comes from a saved answer and not from a search.
import {describeViolation, summarise} from '../../answers/verdict.js';
import {exitCodes, Failure} from '../../errors/failure.js';
import type {Entry} from '../../lists/entries/index.js';
import {readingThatFits} from '../../lists/older/saved-reading.js';
import {algorithmOptions} from '../../options/groups/algorithm.js';
import {operatorOptions} from '../../options/groups/operators.js';
import {searchOptions} from '../../options/groups/search.js';
import {namesIn} from '../../options/table.js';
import type {Options} from '../../options/options.js';
import type {Answer} from '../../run/answer.js';
import {nameOf, type LoadedList} from '../../system/read.js';
import {tell} from '../../system/streams.js';
import {spelled} from '../../text/flags.js';
import {describeSwap, isValidFor, judge, loadPair, type Pair} from '../check/load-pair.js';

/** `generations` is a limit under which the searches give these answers again, on any machine. */
export type Crosswords = {
	readonly list: LoadedList;
	readonly answers: readonly Answer[];
	readonly seed?: number;
	readonly generations?: number;
};

/** The seed is no such flag, since it also places the hints and the solution word. */
const onlyForSearches = [
	...namesIn({...searchOptions, ...algorithmOptions, ...operatorOptions}),
	'copies' as const,
].filter((name) => name !== 'seed');

export async function fromAnswer(listFile: string, answerFile: string, options: Options): Promise<Crosswords> {
	const idle = onlyForSearches.find((name) => options[name] !== undefined);
	if (idle) {
		throw new Failure(`${spelled(idle)} is for a search, so it does not go with an ANSWER; leave one of them out`);
	}

	const pair = await loadPair(listFile, answerFile, options, 'follow');
	const swap = describeSwap(pair);
	if (swap) {
		throw new Failure(swap);
	}

	const {list, answer} = judge(withReadingThatFits(pair));
	if (!answer.verdict.valid) {
		const faults = answer.verdict.violations.map((violation) => `  ${describeViolation(violation, answer.layout)}`);
		throw new Failure(
			[`${nameOf(answerFile)}: ${summarise(answer.verdict)}, so nothing was exported`, ...faults],
			exitCodes.notValid,
		);
	}

	const printsHints = Boolean(options.hints) && options.key !== 'only';
	if (options.seed !== undefined && !printsHints && options.solutionWord === undefined) {
		tell('--seed has no effect: with an ANSWER, it only places --hints and --solution-word');
	}

	return {list, answers: [answer], seed: options.seed};
}

/** The answer may have been saved with other reading flags, or by a release that read its list otherwise. */
function withReadingThatFits(pair: Pair): Pair {
	const {listSource, answerSource, rules} = pair;
	const fits = (entries: readonly Entry[]): boolean => isValidFor(answerSource.bytes, entries, rules);
	const other = readingThatFits(listSource.bytes, rules, fits);
	if (!other) {
		return pair;
	}

	tell(...listSource.located([other.notice]));
	return {...pair, rules: {...rules, ...other.change}};
}
