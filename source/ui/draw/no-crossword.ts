// Why a search has ended without a valid crossword, and what would give one.
import {describeShortfall} from '../../answers/outcome.js';
import {outcomeOf} from '../../run/outcome.js';
import type {Search} from '../../run/search.js';
import {formatFlags} from '../../text/flags.js';
import {counted, listed} from '../../text/phrases.js';
import {fit} from './text.js';

const longestCause = 130;

export type Explanation = {readonly cause: string; readonly shortCause: string; readonly advice: string};

/** Finding the ways out takes trial runs, so it is done once for a search. */
const explanations = new WeakMap<Search, Explanation>();

/** Only once the search has ended without a valid crossword, or a user's operator has failed. */
export function explanationOf(search: Search): Explanation | undefined {
	if (search.fault) {
		const {message} = search.fault;
		return {cause: message, shortCause: message, advice: 'Correct the file, and press l.'};
	}

	if (!search.ending || search.run.firstValid !== undefined) {
		return undefined;
	}

	const explanation = explanations.get(search) ?? explain(search);
	explanations.set(search, explanation);
	return explanation;
}

function explain(search: Search): Explanation {
	const outcome = outcomeOf(search);
	const {changes, algorithmToBlame} = outcome.waysOut!;
	const ways = changes.map((change) => (change.partial ? 'leaving words out (--partial)' : formatFlags(change)));
	const tries = ways.length > 0 ? `Try ${listed(ways, 'or')}.` : '';
	const advice = algorithmToBlame ? 'The tuned preset solves this list.' : tries;
	if (search.impossible) {
		const cause = `${fit(`Impossible: ${search.impossible}`, longestCause)}.`;
		return {cause, shortCause: cause, advice};
	}

	const limit = search.ending === 'out of time' ? 'the time' : counted(search.generations, 'generation');
	const noneFound = `None found in ${limit}.`;
	const shortfall = describeShortfall(outcome);
	// The grid shows which words would not join, but not that the run is in a dead end.
	const shortCause = outcome.isDeadEnd ? `${shortfall}.` : noneFound;
	return {cause: `${fit(`${noneFound} ${shortfall}`, longestCause)}.`, shortCause, advice};
}

export function describeNoCrossword(search: Search): string | undefined {
	const explanation = explanationOf(search);
	return explanation && `${explanation.cause} ${explanation.advice}`.trimEnd();
}
