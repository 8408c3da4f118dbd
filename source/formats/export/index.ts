// From valid crosswords to the content of a file, in any format.
import {starterCells} from '../../crossword/fill-in.js';
import type {Answer} from '../../run/outcome.js';
import {formatGrid} from '../grid-text.js';
import {counted} from '../text.js';
import type {Entries} from '../word-list/entries.js';
import {withHints} from './hints.js';
import {formatHtml} from './html.js';
import {formatIpuz} from './ipuz.js';
import {puzzleOf} from './puzzle.js';
import {formatSvg} from './svg.js';
import {isFillIn, pagesOf, type Page, type Paper} from './worksheet.js';

export const exportFormats = ['html', 'pdf', 'svg', 'ipuz', 'txt'] as const;
export type ExportFormat = (typeof exportFormats)[number];

export type ExportOptions = {
	readonly title?: string;
	readonly blank?: boolean;
	readonly paper?: Paper;
	readonly copies?: number;
	readonly hints?: number;
	readonly wordBank?: boolean;
	readonly seed?: number;
};

export type Exported = {readonly content: string | Uint8Array; readonly notices: readonly string[]};

/** The PDF's writer comes with its format, since it is loaded only for that. */
export type Exporter =
	| {readonly format: Exclude<ExportFormat, 'pdf'>}
	| {readonly format: 'pdf'; readonly write: (pages: readonly Page[], paper?: Paper) => Exported};

export function exported(
	exporter: Exporter,
	answers: readonly Answer[],
	list: Omit<Entries, 'notices'>,
	options: ExportOptions,
): Exported {
	const {title, blank = false, paper, hints = 0, seed = 0} = options;
	const isWorksheet = exporter.format === 'html' || exporter.format === 'pdf';
	const starters = answers.map(({layout, places}) =>
		isWorksheet && isFillIn(places.map((place) => list.entries[place])) ? starterCells(layout) : [],
	);
	const given = answers.map(({layout}, copy) => withHints(layout, starters[copy], hints, seed));
	const puzzles = answers.map((answer, copy) => puzzleOf(answer, list, title, given[copy]));
	const mostStarters = Math.max(...starters.map(({length}) => length));
	const fewestGiven = Math.min(...given.map(({length}) => length));
	const notices = [
		...(mostStarters > hints
			? [
					`printed ${answers.length > 1 ? 'up to ' : ''}${counted(mostStarters, 'starter letter')}, so that the words fit in only one way`,
				]
			: []),
		...(fewestGiven < hints ? [`the grid has only ${fewestGiven} letters, so all of them are printed`] : []),
	];
	if (exporter.format === 'pdf') {
		const pdf = exporter.write(pagesOf(puzzles, options), paper);
		return {content: pdf.content, notices: [...notices, ...pdf.notices]};
	}

	const formatters = {
		html: () => formatHtml(pagesOf(puzzles, options), paper),
		svg: () => formatSvg(puzzles[0], blank),
		ipuz: () => formatIpuz(puzzles[0]),
		txt: () => formatGrid(answers[0]),
	};
	return {content: formatters[exporter.format](), notices};
}
