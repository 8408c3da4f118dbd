// How two words lie to each other. This only builds and describes layouts: the rule checker judges them.
import {across, endOf, type Layout, type PlacedWord} from '../../crossword/layout.js';
import {isInGrid} from './bars.js';

export type Meeting =
	| 'crossing'
	| 'overlap'
	| 'end to end'
	| 'end to side'
	| 'side by side'
	| 'diagonal'
	| 'gap in line'
	| 'gap beside'
	| 'near'
	| 'apart';

export function meetingOf(a: PlacedWord, b: PlacedWord): Meeting {
	const [aEnd, bEnd] = [endOf(a), endOf(b)];
	const rows = Math.max(a.row - bEnd.row, b.row - aEnd.row, 0);
	const columns = Math.max(a.column - bEnd.column, b.column - aEnd.column, 0);
	const isParallel = a.direction === b.direction;
	const isInLine = isParallel && (a.direction === across ? rows : columns) === 0;
	switch (rows + columns) {
		case 0: {
			return isParallel ? 'overlap' : 'crossing';
		}

		case 1: {
			const parallel = isInLine ? 'end to end' : 'side by side';
			return isParallel ? parallel : 'end to side';
		}

		case 2: {
			const gap = isInLine ? 'gap in line' : 'gap beside';
			return rows === 1 ? 'diagonal' : gap;
		}

		default: {
			return Math.max(rows, columns) === 2 ? 'near' : 'apart';
		}
	}
}

const contacts = new Set<Meeting>(['overlap', 'end to end', 'end to side', 'side by side']);

export const areInContact = (a: PlacedWord, b: PlacedWord): boolean => contacts.has(meetingOf(a, b));

/** Whether a further word lies in the grid, and meets the others only by crossing them. */
export const fitsInto = (layout: Layout, added: PlacedWord): boolean =>
	isInGrid(added) && layout.every((placed) => !areInContact(placed, added));

export const crossingsWith = (layout: Layout, added: PlacedWord): number =>
	layout.filter((placed) => meetingOf(placed, added) === 'crossing').length;

export type Pair = {readonly a: PlacedWord; readonly b: PlacedWord; readonly meeting: Meeting};

/** Each pair of words that are near each other, in both orders. */
export const pairsIn = (layout: Layout): Pair[] =>
	layout.flatMap((a) =>
		layout.map((b) => ({a, b, meeting: meetingOf(a, b)})).filter(({b, meeting}) => b !== a && meeting !== 'apart'),
	);
