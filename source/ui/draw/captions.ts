import {sizeLabel} from '../../crossword/size.js';
import {polishLeft} from '../../evolution/generation.js';
import {formatFlags} from '../../text/flags.js';
import {describeShortfall} from '../../answers/outcome.js';
import {counted, listed} from '../../text/phrases.js';
import {outcomeOf} from '../../run/outcome.js';
import type {Run} from '../../run/run.js';
import type {Ending, Search} from '../../run/search.js';
import type {Session} from '../state/session.js';
import {fit} from './text.js';
import {theme} from './theme.js';

const longestCause = 130;

/** `Generation 7`: the run's, or that of the earlier best on screen. */
export function headline({run, recalled}: Session): string {
	if (!recalled) {
		return theme.heading(`Generation ${run.generation.number}`);
	}

	const place = `◀ best ${recalled.ordinal} of ${run.bests.at(-1)!.ordinal}`;
	return `${theme.heading(`Generation ${recalled.born}`)} ${theme.accent(place)}`;
}

/** Why there is no crossword, at two lengths, and what would give one. */
export type Failure = {readonly cause: string; readonly shortCause: string; readonly advice: string};

/** Finding the ways out takes trial runs, so it is done once for a search. */
const failures = new WeakMap<Search, Failure>();

/** Only once the search has ended without a valid crossword, or a user's operator has failed. */
export function failureOf({search, run}: Session): Failure | undefined {
	if (search.fault) {
		const {message} = search.fault;
		return {cause: message, shortCause: message, advice: 'Correct the file, and press l.'};
	}

	if (!search.ending || run.firstValid !== undefined) {
		return undefined;
	}

	const failure = failures.get(search) ?? explain(search);
	failures.set(search, failure);
	return failure;
}

function explain(search: Search): Failure {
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

export function describeFailure(session: Session): string | undefined {
	const failure = failureOf(session);
	return failure && `${failure.cause} ${failure.advice}`.trimEnd();
}

const successes: Partial<Record<Ending, string>> = {
	finished: 'Polishing has finished',
	'out of time': 'Time is up',
	'out of generations': 'That was the last generation',
};

/** Where the run stands, in a sentence or two. */
export function describeRun(session: Session): string {
	const {run, search, recalled, snapshot} = session;
	if (recalled) {
		return 'An earlier best. → goes forward, s saves this one.';
	}

	if (search.ending) {
		return describeFailure(session) ?? `${successes[search.ending]}. s saves, e exports, r starts again.`;
	}

	if (search.trial) {
		return describeTrial(search);
	}

	if (snapshot.verdict.valid) {
		const state = run.hasJoinedAll
			? `Valid since generation ${run.firstValid}`
			: `Valid, with ${counted(snapshot.strays.length, 'word')} left out`;
		const left = counted(polishLeft(run.generation, run.settings), 'generation');
		return `${state}. Polishing: ${left} to go.`;
	}

	const restarts = run.restarts > 0 ? `, ${counted(run.restarts, 'restart')}` : '';
	if (run.generation.number === 0) {
		return `The first population: ${run.settings.start ? 'copies of your saved answer' : 'every word is placed at random'}.`;
	}

	const {lacking} = run.generation.best;
	const left = run.settings.repairs
		? `${counted(lacking, 'more word')} to join`
		: `${counted(lacking, 'violation')} left`;
	return `Evolving: ${left}${restarts}.`;
}

function describeTrial({trial, fallback, run}: Search): string {
	const worked =
		fallback && fallback.settings.size.rows > run.settings.size.rows
			? `; ${sizeLabel(fallback.settings.size)} worked`
			: '';
	return trial?.of === 'size'
		? `Trying ${sizeLabel(run.settings.size)}${worked}.`
		: 'Trying these words. If they do not join, more are drawn.';
}

/** `valid at 12→15  crossings 25→24`, from the run before to this one, or `valid: not by 800 → at 15`. */
export function compareRuns(before: Run, now: Run): string {
	if (before.firstValid === undefined || now.firstValid === undefined) {
		const when = ({firstValid}: Run, never: string): string => (firstValid === undefined ? never : `at ${firstValid}`);
		const {number} = before.generation;
		// A run does not start while the Compare view is open.
		return `valid: ${when(before, number === 0 ? 'not run' : `not by ${number}`)} → ${when(now, 'not yet')}`;
	}

	const crossings = [before, now].map(({answer}) => answer.verdict.crossings).join('→');
	return `valid at ${before.firstValid}→${now.firstValid}  crossings ${crossings}`;
}
