import {formatIpuz} from '../formats/export/ipuz.js';
import {puzzleOf} from '../formats/export/puzzle.js';
import {formatSvg} from '../formats/export/svg.js';
import {formatWorksheet} from '../formats/export/worksheet.js';
import {formatGrid} from '../formats/grid-text.js';
import {describeViolation, summarise} from '../formats/verdict.js';
import {endingOf} from '../system/paths.js';
import {exitCodes, Failure} from '../system/failure.js';
import {nameOf} from '../system/read.js';
import {deliver, Inputs} from '../system/write.js';
import {judge} from './judge.js';
import {expectOperands} from './help.js';
import {exportFormats, type Options} from './options.js';

export async function exportPuzzle(operands: readonly string[], options: Options): Promise<number> {
	expectOperands('export', operands, 2, 2);
	const {output, title, blank = false} = options;
	const format = options.format ?? exportFormats.find(name => name === endingOf(output ?? '')) ?? 'html';
	if (blank && format !== 'svg') {
		throw new Failure('--blank goes with --format svg only');
	}

	const {list, answer} = await judge(operands[0], operands[1], options, 'follow');
	const {layout, verdict} = answer;
	if (!verdict.valid) {
		const faults = verdict.violations.map(violation => `  ${describeViolation(violation, layout)}`);
		throw new Failure([`${nameOf(operands[1])}: ${summarise(verdict)}, so nothing was exported`, ...faults], exitCodes.notValid);
	}

	const puzzle = puzzleOf(answer, list, title ?? list.title);
	const formatters = {
		html: () => formatWorksheet(puzzle),
		svg: () => formatSvg(puzzle, blank),
		ipuz: () => formatIpuz(puzzle),
		txt: () => formatGrid(answer),
	};
	await deliver(formatters[format](), output, new Inputs(operands));
	return exitCodes.valid;
}
