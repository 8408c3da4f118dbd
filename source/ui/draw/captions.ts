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

/** `Generation 7`: the run's, or that of the earlier best on screen. */
export function headline({run, recalled}: Session): string {
	if (!recalled) {
		return theme.heading(`Generation ${run.generation.number}`);
	}

	const place = `◀ best ${recalled.ordinal} of ${run.bests.at(-1)!.ordinal}`;
	return `${theme.heading(`Generation ${recalled.born}`)} ${theme.accent(place)}`;
}

/** Finding the ways out takes trial runs, so it is done once for a search. */
const failures = new WeakMap<Search, string>();

/** Why there is no crossword and what would give one, once the search has ended without. */
export function describeFailure({search, run}: Session): string | undefined {
	if (!search.ending || run.firstValid !== undefined) {
		return undefined;
	}

	if (!failures.has(search)) {
		const outcome = outcomeOf(search);
		const limit = search.ending === 'out of time' ? 'the time' : counted(search.generations, 'generation');
		const cause = search.impossible
			? `Impossible: ${search.impossible}`
			: `None found in ${limit}. ${describeShortfall(outcome)}`;
		const ways = outcome.waysOut!.changes.map((change) =>
			change.partial ? 'leaving words out (--partial)' : formatFlags(change),
		);
		failures.set(search, `${fit(cause, 130)}.${ways.length > 0 ? ` Try ${listed(ways, 'or')}.` : ''}`);
	}

	return failures.get(search);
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
		const failure = describeFailure(session);
		return failure
			? `${failure} Press o for the settings, or a or d to change the words.`
			: `${successes[search.ending]}. s saves, e exports, r starts anew.`;
	}

	if (search.trial) {
		return describeTrial(search);
	}

	if (snapshot.verdict.valid) {
		const state = run.hasJoinedAll
			? `Valid since generation ${run.firstValid}`
			: `Valid, with ${counted(snapshot.strays.length, 'word')} left out`;
		const polishing = run.generation.seeksRings ? 'Polishing by density' : 'Polishing';
		return `${state}. ${polishing}: ${polishLeft(run.generation, run.settings)} to go.`;
	}

	const restarts = run.restarts > 0 ? `, ${counted(run.restarts, 'restart')}` : '';
	return run.generation.number === 0
		? 'A random scatter: the words lie wherever they fell.'
		: `Evolving: ${counted(run.generation.best.lacking, 'stray')} to join${restarts}.`;
}

function describeTrial({trial, fallback, run}: Search): string {
	const worked =
		fallback && fallback.settings.size.rows > run.settings.size.rows
			? `; ${sizeLabel(fallback.settings.size)} worked`
			: '';
	return trial?.of === 'size'
		? `Trying ${sizeLabel(run.settings.size)}${worked}.`
		: 'Trying this draw. If it will not join, more words are drawn.';
}

/** `to valid 12→15  crossings 25→24`, from the run before to this one. */
export function compareRuns(before: Run, now: Run): string {
	const both = (figure: (run: Run) => number | undefined): string =>
		[before, now].map((run) => figure(run) ?? '–').join('→');
	const toValid = both(({firstValid}) => firstValid);
	const crossings = both(({answer: {verdict}}) => (verdict.valid ? verdict.crossings : undefined));
	return `to valid ${toValid}  crossings ${crossings}`;
}
