// Asks a student's own code which layouts it takes for finished, and compares that with the rules.
import {exitCodes, Failure} from '../../errors/failure.js';
import {defaultWaits} from '../../options/groups/programs.js';
import type {Options} from '../../options/options.js';
import {makeProbes, type Probe} from '../../probes/index.js';
import {formatFindings} from '../../probes/screen.js';
import {programsFrom} from '../../system/programs/interpreters.js';
import {prepare} from '../../system/programs/prepare.js';
import {inTemporaryFolder} from '../../system/programs/temporary.js';
import {print, tell} from '../../system/streams.js';
import {withCommas} from '../../text/phrases.js';
import {expectOperands} from '../flags/help.js';
import {announcement, linesOfProblem, notCompiled} from '../shared/program-faults.js';
import {ask, type Asked} from './ask.js';
import {explainBreakdown} from './breakdown.js';

export async function checkFitness(operands: readonly string[], options: Options): Promise<number> {
	expectOperands('check-fitness', operands, 1, 1);
	const {timeLimit = defaultWaits.reply} = options;
	const [program] = await programsFrom(operands, options.with, '.');
	return inTemporaryFolder(async (build) => {
		// The layouts are made while the compiler works.
		const preparing = prepare(program, build);
		const probes = makeProbes();
		tell(...announcement([program], `on ${withCommas(probes.length)} layouts`));
		const prepared = await preparing;
		if ('compileErrors' in prepared) {
			throw new Failure(linesOfProblem(notCompiled(prepared.compileErrors)));
		}

		const askAbout = async (some: readonly Probe[], seconds = timeLimit): Promise<Asked> =>
			ask({...prepared, folder: '.'}, some, seconds);
		const asked = await askAbout(probes);
		if (asked.replies.length !== probes.length) {
			throw new Failure(await explainBreakdown(probes, asked, askAbout, timeLimit));
		}

		const wrong = new Set(probes.filter(({verdict}, index) => verdict.valid !== asked.replies[index]));
		await print(formatFindings(probes, wrong));
		return wrong.size === 0 ? exitCodes.valid : exitCodes.notValid;
	});
}
