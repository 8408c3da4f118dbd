// Lists without clues.
import type {Line} from '../decode.js';
import {InputError, type Fault} from '../input-error.js';
import {counted, quoted} from '../text.js';
import type {Reading} from './item.js';
import {tokensOf, unquoted, withoutComment} from './lines.js';

const littleWords = /^(?:a|an|the|of|on|in|to|its?|is|are|has|and|or|with|for|from|that|which|who|by|at|as)$/i;

export function readPhrases(content: readonly Line[]): Reading {
	return {items: content.map(({line, text}) => ({line, spelling: unquoted(tokensOf(text).join(' '))})), notices: []};
}

export function readWords(content: readonly Line[]): Reading {
	const items = content.flatMap(({line, text}) => tokensOf(text).map(token => ({line, spelling: token.replaceAll(/^["“]|["”]$/g, '')})));
	return {items, notices: []};
}

/** Notices for lines that were read as several words but could mean something else. Throws if the whole file could. */
export function doubtsAboutWords(content: readonly Line[]): Fault[] {
	const several = content.filter(({text}) => tokensOf(text).length > 1);
	const spaced = several.filter(({text}) => /[^\s,;] +[^\s,;]/.test(withoutComment(text)));
	const unpunctuated = spaced.filter(({text}) => !/^\s*[^\s,;]+ *[,;]/.test(text));
	if (unpunctuated.length > 1 && unpunctuated.length * 2 > content.length) {
		if (!isWrappedList(content)) {
			throw ambiguous(unpunctuated[0]);
		}

		return [{message: 'read every line as several words; --lines phrases or --lines clues reads them otherwise'}];
	}

	if (content.length > 1 && content.every(({text}) => tokensOf(text).length === 2 || /\S\t+\S/.test(text))) {
		return [{message: 'read every column as words; if the second holds clues, add --lines clues'}];
	}

	const mostlySingle = content.length > 1 && several.length * 2 <= content.length;
	const doubtful = mostlySingle ? several : spaced.filter(({text}) => /[,;\t]/.test(text));
	return doubtful.map(({line, text}) => ({line, message: `read ${quoted(text.trim())} as ${counted(tokensOf(text).length, 'word')}`}));
}

/** Even rows of three or more, with none of the little words that sentences are made of. */
function isWrappedList(content: readonly Line[]): boolean {
	const rows = content.map(({text}) => tokensOf(text));
	const width = rows[0].length;
	return width >= 3
		&& rows.every((row, index) => row.length === width || (index > 1 && index === rows.length - 1 && row.length < width))
		&& !rows.flat().some(token => littleWords.test(token));
}

export function ambiguous({line, text}: Line): InputError {
	const message = `${quoted(text.trim())} could be several words, one phrase, or a word and its clue. Say which, with --lines words, --lines phrases or --lines clues.`;
	return new InputError([{line, message}]);
}
