// From valid crosswords to the content of a file, in any format.
import type {Answer} from '../run/answer.js';
import {formatGrid} from '../answers/grid-text.js';
import {formatHtml} from './html.js';
import {formatIpuz} from './ipuz.js';
import type {ExportFormat, ExportOptions} from './options.js';
import {formatPlay, type PlayAssets} from './play/page.js';
import {prepared, type List} from './prepare.js';
import {formatSvg} from './svg.js';
import {pagesOf, type Page} from './worksheet.js';

export type Exported = {readonly content: string | Uint8Array; readonly notices: readonly string[]};

/** What a format needs from disk comes with it, since it is loaded only for that. */
export type Exporter =
	| {readonly format: Exclude<ExportFormat, 'pdf' | 'play'>}
	| {readonly format: 'pdf'; readonly write: (pages: readonly Page[], options: ExportOptions) => Exported}
	| {readonly format: 'play'; readonly assets: PlayAssets};

/** Throws an `ExportError` if the puzzle cannot be made as asked. */
export function exported(exporter: Exporter, answers: readonly Answer[], list: List, options: ExportOptions): Exported {
	const {puzzles, notices} = prepared(exporter.format, answers, list, options);
	if (exporter.format === 'pdf') {
		const pdf = exporter.write(pagesOf(puzzles, options), options);
		return {content: pdf.content, notices: [...notices, ...pdf.notices]};
	}

	if (exporter.format === 'play') {
		return {content: formatPlay(puzzles, list.alphabet, exporter.assets, options), notices};
	}

	const isBlank = options.blank === true || options.key === 'none';
	const formatters = {
		html: () => formatHtml(pagesOf(puzzles, options), options),
		svg: () => formatSvg(puzzles[0], isBlank),
		ipuz: () => formatIpuz(puzzles[0], isBlank),
		txt: () => formatGrid(answers[0]),
	};
	return {content: formatters[exporter.format](), notices};
}
