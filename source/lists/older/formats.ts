// How earlier releases read a list. A saved answer has only positions, so `export` may have to read its list as they did.

/** The word list formats that are read otherwise than today's, newest first. Formats 1 and 2 need only flags. */
export const olderFormats = [4, 3] as const;

/** No flag sets this. Without it, a list is read by today's rules. */
export type Era = {readonly olderFormat?: (typeof olderFormats)[number]};

/** The format that first had each rule. A change to what is read gets a line here, and its code asks `hasRule`. */
const firstFormatOf = {
	/** Before it, an office file was read by stored-office.ts. */
	shownText: 4,
	emptyBullets: 4,
	emptyRows: 4,
	lineBreaks: 4,
	separableVerbs: 4,
	wholePairs: 5,
	stackedCells: 5,
	isoDates: 5,
	escapedCharacters: 5,
};

export const hasRule = ({olderFormat}: Era, rule: keyof typeof firstFormatOf): boolean =>
	(olderFormat ?? Infinity) >= firstFormatOf[rule];
