import type {Options} from '../../options/options.js';
import {isFolder} from '../../system/folders.js';
import {baseName} from '../../system/paths.js';
import {nameOf} from '../../system/read.js';
import {print, tell} from '../../system/streams.js';
import {expectOperands} from '../flags/help.js';
import {checkFolder} from './check-folder.js';
import {examine, exitCodeOf} from './examine-answer.js';
import {formatDrawn, formatJson, formatViolations} from './format-verdict.js';

export async function check(operands: readonly string[], options: Options): Promise<number> {
	expectOperands('check', operands, 2, 2);
	const [lists, answers] = operands;
	if (isFolder(lists)) {
		return checkFolder(lists, answers, options);
	}

	const examined = await examine(lists, answers, options);
	const format = options.json ? formatJson : formatDrawn;
	await print(format(baseName(nameOf(lists)), examined));
	tell(...(examined.mixUp ? [examined.mixUp] : []));
	await print(options.json ? '' : formatViolations(examined));
	tell(...(examined.refusal?.lines ?? []), ...examined.notes);
	return exitCodeOf(examined);
}
