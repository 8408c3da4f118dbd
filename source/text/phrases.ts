// Small parts of English sentences.

/** A user's text in a message, cut short if it is long. */
export function quoted(text: string): string {
	const longest = 40;
	return `"${text.length > longest ? `${text.slice(0, longest - 1)}…` : text}"`;
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const withCommas = (count: number): string => String(count).replaceAll(/\B(?=(?:\d{3})+$)/g, ',');

/** `a, b and c` */
export const listed = (items: readonly string[], last = 'and'): string =>
	items.length > 1 ? `${items.slice(0, -1).join(', ')} ${last} ${items.at(-1)}` : items.join('');

/** `a, b, c and 9 more` */
export function firstFew(names: readonly string[], most = 3): string {
	const more = names.length - most;
	return listed(more > 0 ? [...names.slice(0, most), `${more} more`] : names);
}
