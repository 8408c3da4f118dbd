// Many failed searches in a few lines.
import type {Outcome} from '../run/outcome.js';
import {repairs} from '../run/task.js';
import {firstFew} from '../text/phrases.js';
import {describeAdvice, describeFailure, describeLimit, hasOnlyIslands} from './outcome.js';

export type Unsolved = {readonly file: string; readonly outcome: Outcome};

/** One line for each kind of failure. A list that is alone of its kind keeps its own, fuller line. */
export function summariseFailures(unsolved: readonly Unsolved[]): string[] {
	return [...new Set(unsolved.map(({outcome}) => kindOf(outcome)))].map((kind) => {
		const group = unsolved.filter(({outcome}) => kindOf(outcome) === kind);
		if (group.length === 1) {
			return `${group[0].file}: ${describeFailure(group[0].outcome)}`;
		}

		const names = firstFew(group.map(({file}) => file));
		return `${group.length} lists (${names}): ${kind}. ${sharedAdvice(group)}`.trimEnd();
	});
}

function kindOf(outcome: Outcome): string {
	if (outcome.impossible) {
		return 'impossible';
	}

	return `no valid crossword found in ${describeLimit(outcome)}. ${kindOfShortfall(outcome)}`;
}

function kindOfShortfall({options, verdict}: Outcome): string {
	if (repairs(options)) {
		return 'Some words would not join';
	}

	return hasOnlyIslands(verdict) ? 'The best has legal islands' : 'The best has violations other than islands';
}

/** Advice was tried on one list, so it is given for a group only if every list got the same. */
function sharedAdvice(group: readonly Unsolved[]): string {
	const [first, ...others] = group.map(({outcome}) => describeAdvice(outcome, 'these lists'));
	return others.every((advice) => advice === first) ? first : '';
}
