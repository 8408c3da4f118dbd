import type {Item, ListRules} from './entries/index.js';
import {tryReading} from './index.js';

/** A list in the plainest form that reads back the same. JSON always does. */
export function formatWordList(
	items: readonly Item[],
	title: string | undefined,
	{letters, digits}: ListRules,
): string {
	const lines = items.map(({spelling, clue}) => (clue ? `${spelling}: ${clue}\n` : `${spelling}\n`)).join('');
	const typed = title ? `${title}\n\n${lines}` : lines;
	const essence = (list: readonly Item[] = []): string =>
		JSON.stringify(list.map(({spelling, clue}) => [spelling, clue]));
	const readBack = tryReading(new TextEncoder().encode(typed), {letters, digits, size: 'auto', partial: true});
	const words = items.map(({spelling, clue}) => ({word: spelling, clue}));
	return items.length < 2 || essence(readBack) === essence(items)
		? typed
		: `${JSON.stringify({title, words}, undefined, '\t')}\n`;
}
