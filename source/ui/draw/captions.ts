import {counted} from '../../formats/text.js';
import type {Session} from '../state/session.js';
import {theme} from './theme.js';

/** `Generation 7`: the run's, or that of the earlier best on screen. */
export function headline({run, recalled}: Session): string {
	return recalled
		? `${theme.heading(`Generation ${recalled.born}`)} ${theme.accent(`◀ best ${recalled.ordinal} of ${run.bests.at(-1)!.ordinal}`)}`
		: theme.heading(`Generation ${run.generation.number}`);
}

/** Where the run stands, in a sentence or two. */
export function describeRun({run, search, recalled, snapshot}: Session): string {
	const {number, bestBorn} = run.generation;
	if (recalled) {
		return 'An earlier best. → goes forward, s saves this one.';
	}

	if (search.impossible) {
		return `Impossible: ${search.impossible}.`;
	}

	if (search.ending) {
		return snapshot.verdict.valid
			? `${search.ending === 'finished' ? 'Polishing has finished' : 'Time is up'}. s saves, e exports, r starts anew.`
			: `None found in the time. Would not join: ${snapshot.strays.map(index => run.words[index]).join(', ')}.`;
	}

	if (snapshot.verdict.valid) {
		return `Valid since generation ${run.firstValid}. Polishing: ${run.settings.polish - (number - bestBorn)} to go.`;
	}

	return number === 0
		? 'A random scatter: the words lie wherever they fell.'
		: `Evolving: ${counted(snapshot.strays.length, 'stray')} to join${run.restarts > 0 ? `, ${counted(run.restarts, 'restart')}` : ''}.`;
}
