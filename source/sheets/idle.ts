// Flags that the format accepts, but that change nothing in this export. Each gets one line that says so.
import {counted} from '../text/phrases.js';
import type {ExportFormat, ExportOptions} from './options.js';
import {isFillIn, type Puzzle} from './puzzle.js';

/** `fewestStarters` is the number of letters that every version prints even without `--hints`. */
export function describeIdleFlags(
	format: ExportFormat,
	puzzles: readonly Puzzle[],
	fewestStarters: number,
	{key, hints = 0, wordBank, title, language}: ExportOptions,
): string[] {
	const notices: string[] = [];
	if (hints > 0 && key === 'only') {
		notices.push('--hints has no effect: --key only prints the key, which shows every letter');
	} else if (hints > 0 && hints <= fewestStarters) {
		const starters = `${puzzles.length > 1 ? 'at least ' : ''}${counted(fewestStarters, 'starter letter')}`;
		notices.push(`--hints has no effect: this fill-in needs ${starters} anyway`);
	}

	if (wordBank && key === 'only') {
		notices.push('--word-bank has no effect: --key only prints the key, which has no word bank');
	} else if (wordBank && puzzles.every(({clues}) => isFillIn(clues))) {
		notices.push('--word-bank has no effect: a puzzle without clues always lists its words');
	}

	if (title !== undefined && format === 'txt') {
		notices.push('--title has no effect: --format txt writes only the grid');
	}

	// The command for an ipuz file's key has `--key with`, and the puzzle's own command has said this already.
	if (language && format === 'ipuz' && key !== 'with' && !usesLanguage(puzzles[0])) {
		notices.push('--language has no effect: this ipuz file holds only your own title and clues');
	}

	return notices;
}

const usesLanguage = ({hasOwnTitle, clues}: Puzzle): boolean =>
	!hasOwnTitle || clues.some(({clue, blanked}) => clue === undefined || blanked !== undefined);
