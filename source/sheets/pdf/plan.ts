// How large a page's cells and text are, and which lines go in which column. All lengths are points.
import type {Figure} from '../figure.js';
import {largePrintSize, type Page} from '../worksheet.js';
import {balanced, flowed, heightOf, textOf, type Block, type Measure, type TextLine} from './flow.js';

export const millimetre = 72 / 25.4;
export const gutter = 5 * millimetre;
const largestCell = 12 * millimetre;
/** In sizes of the text. Less than this, under the grid or on a last page, would be overlooked. */
const leastText = 11;

/** `cell` is the least that is acceptable, in millimetres. */
type Style = {readonly size: number; readonly columns: number; readonly cell: number; readonly isSideBySide?: boolean};

const styles = (columns: readonly number[], ...steps: Array<[number, number]>): Style[] =>
	steps.flatMap(([size, cell]) => columns.map((count) => ({size, cell, columns: count})));

// The first that lets grid and text share a page is taken. The last is the limit of what a child can read and write in.
const sideBySide: Style = {size: 11, columns: 2, cell: 8, isSideBySide: true};
const clueStyles = styles([2, 3], [11, 8], [10, 7], [9, 7], [9, 6], [8, 5.5]);
const wordStyles = styles([4, 6, 3], [11, 8], [10, 7], [9, 6], [8, 5]);

export type Space = {
	readonly width: number;
	/** The height for grid and text on the first page. */
	readonly room: number;
	/** The height for text on each page after it. */
	readonly laterRoom: number;
	/** The part of `room` that a fill-in's instruction takes, if any words are on the first page. */
	readonly captionHeight?: number;
	readonly measure: Measure;
};

export type Plan = {
	readonly size: number;
	readonly cell: number;
	readonly perPage: number;
	readonly columns: readonly TextLine[][];
};

export const columnWidth = (width: number, count: number): number => (width - gutter * (count - 1)) / count;

const tallestOf = (columns: Plan['columns']): number => Math.max(...columns.map((lines) => heightOf(lines)));
const pagesIn = ({columns, perPage}: Plan): number => Math.ceil(columns.length / perPage);

/** The first of those that take fewest pages. */
const shortestOf = (plans: readonly Plan[]): Plan => plans.toSorted((a, b) => pagesIn(a) - pagesIn(b))[0];

export class Planner {
	private readonly isWordList: boolean;
	/** The cell with which the grid would fill the page. */
	private readonly widestCell: number;

	constructor(
		private readonly page: Page,
		private readonly figure: Figure,
		private readonly space: Space,
	) {
		this.isWordList = page.isKey || page.sides.length === 0;
		this.widestCell = Math.min(space.width / figure.width, space.room / figure.height);
	}

	usual(): Plan {
		const fullCell = Math.min(largestCell, this.widestCell);
		const ownStyles = this.isWordList
			? wordStyles.filter((style) => style.columns === 3 || this.holdsWords(style))
			: clueStyles;
		for (const style of [...(this.page.sides.length > 0 ? [sideBySide] : []), ...ownStyles]) {
			const columns = balanced(this.blocksIn(style), style.columns);
			const cell = Math.min(fullCell, (this.roomBelow(0) - tallestOf(columns)) / this.figure.height);
			if (cell >= Math.min(style.cell * millimetre, fullCell)) {
				return {size: style.size, cell, columns, perPage: style.columns};
			}
		}

		// The text goes on over as many pages as it takes, a little smaller if that saves one.
		const cell = Math.min(fullCell, 9 * millimetre);
		return shortestOf([10, 9].map((size) => this.flowing(size, this.isWordList ? 3 : 2, cell)));
	}

	/** The grid is as large as it can be. The text is all under it or all on the next page, if that needs no more pages. */
	large(): Plan {
		const [size, cell] = [largePrintSize, this.widestCell];
		const perPage = this.isWordList && this.holdsWords({size, columns: 3}) ? 3 : 2;
		const evenly = (count: number, isSideBySide = false): Plan => {
			const columns = balanced(this.blocksIn({size, columns: count, isSideBySide}), count);
			return {size, cell, perPage: count, columns};
		};

		const together = [...(this.page.sides.length > 0 ? [evenly(2, true)] : []), evenly(perPage)];
		const fitting = (room: number): Plan[] => together.filter(({columns}) => tallestOf(columns) <= room);
		const overleaf = fitting(this.space.laterRoom).map((plan) => ({
			...plan,
			columns: [...Array.from({length: plan.perPage}, () => []), ...plan.columns],
		}));
		const flowing = [0, this.roomBelow(cell)].map((firstRoom) => this.flowing(size, perPage, cell, firstRoom));
		return shortestOf([...fitting(this.roomBelow(cell)), ...overleaf, ...flowing]);
	}

	private roomBelow(cell: number): number {
		const {room, captionHeight = 0} = this.space;
		return room - captionHeight - cell * this.figure.height;
	}

	/** Where the last page would be all but empty, the one before it ends sooner. */
	private flowing(size: number, perPage: number, cell: number, firstRoom = this.roomBelow(cell)): Plan {
		const blocks = this.blocksIn({size, columns: perPage});
		const least = leastText * size;
		const start = firstRoom >= least ? firstRoom : 0;
		const planWith = (cutOn: (page: number) => number): Plan => {
			const roomOn = (page: number): number => (page === 0 ? start : this.space.laterRoom) - cutOn(page);
			return {size, cell, perPage, columns: flowed(blocks, (column) => roomOn(Math.floor(column / perPage)), perPage)};
		};

		const full = planWith(() => 0);
		const last = pagesIn(full) - 1;
		const endsWell = (plan: Plan): boolean =>
			pagesIn(plan) === last + 1 && heightOf(plan.columns.slice(last * perPage).flat()) >= least;
		for (let cut = 0; cut <= least; cut += size) {
			const plan = planWith((page) => (page === last - 1 ? cut : 0));
			if (endsWell(plan)) {
				return plan;
			}
		}

		return full;
	}

	private holdsWords({size, columns}: Omit<Style, 'cell'>): boolean {
		const {measure, width} = this.space;
		const longest = Math.max(...this.page.puzzle.clues.map(({spelling}) => measure(spelling, 'regular')));
		return (longest + 2) * size <= columnWidth(width, columns);
	}

	private blocksIn({size, columns, isSideBySide = false}: Omit<Style, 'cell'>): Block[] {
		const {measure, width} = this.space;
		return textOf(this.page, {size, width: columnWidth(width, columns), measure}, isSideBySide);
	}
}
