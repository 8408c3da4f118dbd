// Reading flags that have nothing to work on in the file at hand.
import type {Fault} from '../../errors/input-error.js';
import {formatFlags} from '../../text/flags.js';
import {withoutArticle} from '../entries/alphabet.js';
import {utf8} from '../decoding/decode.js';
import {spell, type Entry} from '../entries/index.js';
import type {Reading, ReadOptions, Source} from '../reading.js';
import {separatorCalled} from '../sources/separators.js';

type Flag = 'sheet' | 'encoding' | 'separator' | 'lines' | 'header' | 'letters' | 'digits' | 'articles';

type Outcome = {readonly source: Source; readonly reading: Reading; readonly entries: readonly Entry[]};

export function idleFlags(outcome: Outcome, options: ReadOptions): Fault[] {
	const causes = {...aboutForm(outcome, options), ...aboutLetters(outcome.entries, options)};
	return Object.entries(causes).flatMap(([flag, cause]) => {
		const given = formatFlags({[flag]: options[flag as Flag]});
		return given && cause ? {message: `${given} has no effect, since ${cause}`} : [];
	});
}

type Causes = Partial<Record<Flag, string | false>>;

/** A flag that only confirms a guess is not idle: it keeps the reading fixed. */
function aboutForm({source, reading}: Outcome, options: ReadOptions): Causes {
	const {encoding, isOfficeFile, sheet, partings} = source;
	const [{separator, sample, whole}] = partings;
	const isEncodingOverruled = options.encoding !== encoding && options.encoding !== utf8;
	const ownCells = 'this file has cells of its own';
	const isNeverFound = (name: string): boolean => !whole().rows.some(({text}) => separatorCalled(name).gap.test(text));
	return {
		sheet: sheet === undefined && 'this file is not a spreadsheet (.xlsx or .ods)',
		encoding: isOfficeFile
			? 'an office file states its own encoding'
			: isEncodingOverruled && `the file starts with a mark that says it is ${encoding.toUpperCase()}`,
		separator: separator === undefined ? ownCells : isNeverFound(separator) && 'no line has it',
		lines: options.lines === 'pairs' && reading.form !== 'pairs' && ownCells,
		header: options.header === 'yes' && sample.header !== undefined && 'this file names its columns in another way',
	};
}

/** `--letters fold` and `--articles keep` are the defaults, and only silence a notice. */
function aboutLetters(entries: readonly Entry[], options: ReadOptions): Causes {
	const {letters = 'fold', articles} = options;
	const isSameWhenFolded = (): boolean =>
		spell(entries, {...options, letters: 'fold'}).entries.every(({word}, place) => word === entries[place].word);
	const hasArticles = (): boolean => entries.some(({spelling}) => withoutArticle(spelling) !== spelling);
	return {
		letters: letters !== 'fold' && isSameWhenFolded() && 'it changes no word of this list',
		digits: !entries.some(({word}) => /\d/.test(word)) && 'no word of this list has a digit',
		articles: articles === 'drop' && !hasArticles() && 'no word of this list starts with an article',
	};
}
