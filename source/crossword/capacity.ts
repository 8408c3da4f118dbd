// Rules of thumb for how much a grid holds, from what the search reaches. They steer and advise; they prove nothing.
import {cellsIn, courseSize, type GridSize} from './size.js';

/** Letters for each cell. A grid counts a line larger each way, since words at its edge need no gap beside them. */
export const crowding = {easy: 0.5, hard: 0.6, full: 0.76};

const everydayWordsOnCourseGrid = 55;

export const crowdingOf = (words: readonly string[], {columns, rows}: GridSize): number =>
	words.join('').length / ((columns + 1) * (rows + 1));

/** Long words need room that their count of letters does not show. */
export function isRoomy(words: readonly string[], size: GridSize): boolean {
	const meanLength = words.join('').length / words.length;
	return crowdingOf(words, size) <= crowding.hard && meanLength < Math.min(size.columns, size.rows) / 2;
}

export const everydayWordsIn = (size: GridSize): number =>
	Math.round((everydayWordsOnCourseGrid * cellsIn(size)) / cellsIn(courseSize));

export const isOverfull = (words: readonly string[], size: GridSize): boolean =>
	crowdingOf(words, size) > crowding.full && words.length > 1.1 * everydayWordsIn(size);

/** The side of the square in which the words would be so crowded. */
export function sideFor(words: readonly string[], wanted: number): number {
	return Math.max(Math.ceil(Math.sqrt(words.join('').length / wanted)) - 1, ...words.map((word) => word.length));
}
