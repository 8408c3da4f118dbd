// How long a run looks for a better crossword, when the user has not said.

/** In generations. It gives a list of the course's size time for several restarts, and more would gain nothing. */
export const leastPolish = 150;
/** Also the polish under `--partial`: a further word takes longer to find than a further crossing. */
export const mostPolish = 1500;

/** A list with more words than the course allows has many more ways to cross, and goes on gaining for longer. */
export const mostCourseWords = 20;
export const polishPerWord = 100;

export function usualPolish(wordsWanted: number, partial: boolean): number {
	const furtherWords = Math.max(0, wordsWanted - mostCourseWords);
	return partial ? mostPolish : Math.min(leastPolish + polishPerWord * furtherWords, mostPolish);
}
