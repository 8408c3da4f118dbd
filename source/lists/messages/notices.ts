// The notices on a list, in brief.
import {listed, withCommas} from '../../text/phrases.js';
import type {Notice} from '../notice.js';

const mostLinesNamed = 5;

/** One notice for each kind: the first, with the count and the first few lines. */
export function inBrief(notices: readonly Notice[]): Notice[] {
	const groups = new Map<string | Notice, Notice[]>();
	for (const notice of notices) {
		const key = notice.kind ?? notice;
		const group = groups.get(key) ?? [];
		group.push(notice);
		groups.set(key, group);
	}

	return [...groups.values()].map((group) => (group.length === 1 ? group[0] : summed(group)));
}

function summed(group: readonly Notice[]): Notice {
	const lines = [...new Set(group.map(({line}) => String(line)))];
	const named = lines.length > mostLinesNamed ? `${lines.slice(0, mostLinesNamed).join(', ')}, …` : listed(lines);
	const places = `${lines.length === 1 ? 'line' : 'lines'} ${named}`;
	const count = `${withCommas(group.length)} like this, on ${places}; evocross inspect shows them all`;
	return {...group[0], message: `${group[0].message} (${count})`};
}
