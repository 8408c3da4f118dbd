// Why a program did not give one reply to each layout, and on which layout it failed.
import type {Probe} from '../../probes/index.js';
import type {Ending} from '../../system/programs/running.js';
import {quoted, withCommas} from '../../text/phrases.js';
import {crashOf, endOfError, isSyntaxError, lastLinesOf, linesOfProblem} from '../shared/program-faults.js';
import type {Asked} from './ask.js';

type Ask = (probes: readonly Probe[], timeLimit?: number) => Promise<Asked>;
type Culprit = {readonly probe: Probe; readonly asked: Asked};

const protocol = 'It must read one layout a line from stdin, and print a line with only true or false for each.';

const leaveOutSolving = 'If it starts to solve when it is run or imported, leave that part out.';

/** In seconds, for one layout alone. The user has already waited out the whole limit once. */
const secondChance = 3;

const printYourTest = [
	'It prints numbers, and 0 could mean either "no faults" or "false".',
	'Print your stop test instead, as in print(fitness(layout) == 0).',
];

const isNumber = (line: string): boolean => /^[-+]?(?:\d+(?:[.,]\d+)?(?:e[-+]?\d+)?|inf(?:inity)?)$/i.test(line.trim());

/** Such a loop crashes after its last layout, so that is not why it gave no reply. */
const readsPastEnd = ({errors}: Ending): boolean => /EOFError|No line found/.test(errors);

const showing = ({line}: Probe): string[] => ['The layout was:', `  ${line}`];

export async function explainBreakdown(
	probes: readonly Probe[],
	asked: Asked,
	askAgain: Ask,
	timeLimit: number,
): Promise<string[]> {
	const {replies, ending} = asked;
	if (ending.wasStopped && replies.length < probes.length) {
		const alone = await askAgain([probes[replies.length]], Math.min(timeLimit, secondChance));
		return alone.replies.length === 1 ? describeHeldBack(asked, timeLimit) : describeStall(probes, asked, timeLimit);
	}

	const crash = crashOf(ending);
	if (crash && replies.length === 0 && !readsPastEnd(ending) && (await crashesAnyway(probes[0], askAgain))) {
		return [...linesOfProblem(crash), ...(isSyntaxError(ending.errors) ? [] : [leaveOutSolving])];
	}

	const culprit = await findCulprit(probes, asked, askAgain);
	if (culprit) {
		return describeCulprit(culprit);
	}

	const total = withCommas(probes.length);
	if (replies.length > probes.length) {
		return [`It printed true or false more than ${total} times, for ${total} layouts.`, protocol];
	}

	return [
		...(crash ? linesOfProblem(crash) : []),
		`It replied to only ${withCommas(replies.length)} of ${total} layouts. The next was:`,
		`  ${probes[replies.length].line}`,
		'It replies to that one alone. Does it read every line, and start each with an empty grid?',
	];
}

/** Both runs are new ones, since the first may have left a folder behind that changes the error. */
async function crashesAnyway(probe: Probe, ask: Ask): Promise<boolean> {
	const withNone = await ask([]);
	const crash = crashOf(withNone.ending);
	if (!crash) {
		return false;
	}

	const withOne = await ask([probe]);
	return crashOf(withOne.ending)?.summary === crash.summary;
}

/** The layout after the last reply does no harm, so it must not be blamed. */
const describeHeldBack = ({replies}: Asked, timeLimit: number): string[] => [
	`After ${withCommas(replies.length)} replies it gave none for ${timeLimit} s, and was stopped.`,
	'It replies to the next layout alone, so its replies may be waiting in a buffer.',
	'Print and flush each reply at once, and run this again. Or raise --time-limit.',
];

function describeStall(probes: readonly Probe[], {replies, ending}: Asked, timeLimit: number): string[] {
	if (replies.length > 0) {
		const stalled = `After ${withCommas(replies.length)} replies it gave none for ${timeLimit} s, and was stopped.`;
		return [stalled, 'Look for an endless loop, or raise --time-limit.', ...showing(probes[replies.length])];
	}

	const printsNumbers = lastLinesOf(ending.printed, 1).some((line) => isNumber(line));
	const advice = printsNumbers ? printYourTest : [protocol];
	return [`It gave no reply in ${timeLimit} s, and was stopped.`, ...advice, leaveOutSolving, ...showing(probes[0])];
}

/**
The count of replies points at a layout, but wrongly if the program skipped one, or died with replies in its buffer.
So that layout is tried alone, and if it does no harm, the layouts are halved until one is left.
*/
async function findCulprit(probes: readonly Probe[], {replies}: Asked, ask: Ask): Promise<Culprit | undefined> {
	const tryAlone = async (probe: Probe): Promise<Culprit | undefined> => {
		const asked = await ask([probe]);
		return asked.replies.length === 1 ? undefined : {probe, asked};
	};

	const narrow = async (some: readonly Probe[]): Promise<Culprit | undefined> => {
		if (some.length === 1) {
			return tryAlone(some[0]);
		}

		const half = some.slice(0, some.length / 2);
		const asked = await ask(half);
		return narrow(asked.replies.length === half.length ? some.slice(half.length) : half);
	};

	return (await tryAlone(probes.at(replies.length) ?? probes[0])) ?? narrow(probes);
}

function describeCulprit({probe, asked: {replies, ending}}: Culprit): string[] {
	if (replies.length > 1) {
		const advice = 'Print only one, and put some other text on each line of debugging.';
		return ['It printed more than one line of true or false for one layout.', advice, ...showing(probe)];
	}

	const lines = lastLinesOf(ending.printed.replace(ending.errors, ''));
	const buried = lines.findLast((line) => /\b(?:true|false)\s*$/i.test(line));
	const output = lines.at(-1);
	const crash = crashOf(ending);
	if (crash && !(readsPastEnd(ending) && output)) {
		return [...linesOfProblem(crash), ...showing(probe)];
	}

	if (buried) {
		return [
			`It printed ${quoted(buried.trim())}, which is no reply.`,
			'Print true or false alone on its line, with no prompt or label.',
		];
	}

	if (output && isNumber(output)) {
		return printYourTest;
	}

	const instead = output ? `Its last line was ${quoted(output.trim())}.` : 'It printed nothing on stdout.';
	const errors = crash ? [] : endOfError(ending.errors).map((line) => `  ${line}`);
	const advice = /\d/.test(output ?? '') ? printYourTest : [];
	return [`It gave no reply. ${instead}`, ...errors, protocol, ...advice, ...showing(probe)];
}
