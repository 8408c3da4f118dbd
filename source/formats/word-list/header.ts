type ColumnRole = 'word' | 'clue' | 'other';

const columnNames: ReadonlyArray<readonly [ColumnRole, RegExp]> = [
	['word', /^(?:words?|answers?|terms?|entry|solutions?|vocabulary|front)$/],
	['clue', /^(?:clues?|hints?|definitions?|meanings?|descriptions?|questions?|translation|back)$/],
	['other', /^(?:|#|no\.?|nr\.?|number|id|index|length|letters|notes?|tags?|category|topic|level)$/],
];

export function columnRole(name: string): ColumnRole | undefined {
	const plain = name.replaceAll('"', '').trim().toLowerCase();
	return columnNames.find(([, pattern]) => pattern.test(plain))?.[0];
}

/** Which columns hold the word and the clue, if this row names them. The clue's is -1 if there is none. */
export function headerColumns(fields: readonly string[]): {word: number; clue: number} | undefined {
	const roles = fields.map(field => columnRole(field));
	const word = roles.indexOf('word');
	const clue = roles.indexOf('clue');
	const filled = fields.filter(field => field.trim() !== '');
	if (filled.length < 2) {
		return undefined;
	}

	// `answer, question, test` could be a row of words, so unknown names need the look of a heading.
	const capitalised = filled.every(field => /^[\s"]*[^\s"a-z]/.test(field));
	if (word !== -1 && (!roles.includes(undefined) || (clue !== -1 && (capitalised || /^\W*(?:clue|hint|definition)/i.test(fields[clue]))))) {
		return clue === -1 && !capitalised && !roles.includes('other') ? undefined : {word, clue};
	}

	return word === -1 && clue === 1 && /^\W*(?:Clue|Hint|Definition|Description|Meaning)/.test(fields[clue]) ? {word: 0, clue} : undefined;
}

export function isHeaderLine(text: string): boolean {
	const fields = text.split(/[\t,;:]| [–—-] /);
	// A header with an unknown first name proves too little to skip the lines above it.
	return fields.some(field => columnRole(field) === 'word') && fields.some(field => columnRole(field) === 'clue') && headerColumns(fields) !== undefined;
}
