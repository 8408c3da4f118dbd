// Why a program did not give one reply to each layout, and on which layout it failed.
import type {Probe} from '../../probes/index.js';
import {quoted, withCommas} from '../../text/phrases.js';
import {crashOf, endOfError, lastLinesOf, linesOfProblem} from '../shared/program-faults.js';
import type {Asked} from './ask.js';

type Ask = (probes: readonly Probe[]) => Promise<Asked>;
type Culprit = {readonly probe: Probe; readonly asked: Asked};

const protocol = 'It must read one layout a line from stdin, and print a line with only true or false for each.';

const printYourTest = [
	'It prints numbers, and 0 could mean either "no faults" or "false".',
	'Print your stop test instead, as in print(fitness(layout) == 0).',
];

const isNumber = (line: string): boolean => /^[-+]?(?:\d+(?:[.,]\d+)?(?:e[-+]?\d+)?|inf(?:inity)?)$/i.test(line.trim());

const showing = ({line}: Probe): string[] => ['The layout was:', `  ${line}`];

export async function explainBreakdown(
	probes: readonly Probe[],
	asked: Asked,
	askAgain: Ask,
	timeLimit: number,
): Promise<string[]> {
	const {replies, ending} = asked;
	const lastLines = lastLinesOf(ending.printed, 3);
	if (replies.length === 0 && ending.wasStopped && !lastLines.some((line) => isNumber(line))) {
		const hint = 'If it starts to solve when it is run or imported, leave that part out.';
		return [`It gave no reply in ${timeLimit} s, and was stopped.`, protocol, hint, ...showing(probes[0])];
	}

	if (replies.length > 0 && replies.length < probes.length && ending.wasStopped) {
		const stalled = `After ${withCommas(replies.length)} replies it gave none for ${timeLimit} s, and was stopped.`;
		return [`${stalled} Look for an endless loop, or raise --time-limit.`, ...showing(probes[replies.length])];
	}

	const culprit =
		ending.wasStopped && replies.length === 0 ? {probe: probes[0], asked} : await findCulprit(probes, asked, askAgain);
	if (culprit) {
		return describe(culprit);
	}

	const crash = crashOf(ending);
	const count = replies.length > probes.length ? 'more than one for each' : withCommas(replies.length);
	return [
		...(crash ? linesOfProblem(crash) : []),
		`It was sent ${withCommas(probes.length)} layouts, and its replies were ${count}.`,
		...(replies.length < probes.length ? ['The next layout was:', `  ${probes[replies.length].line}`] : []),
		'No layout was found that it fails on alone. Does it keep something from one layout to the next?',
		protocol,
	];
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

function describe({probe, asked: {replies, ending}}: Culprit): string[] {
	if (replies.length > 1) {
		const advice = 'Print only one, and put some other text on each line of debugging.';
		return ['It printed more than one line of true or false for one layout.', advice, ...showing(probe)];
	}

	// A loop that reads past the end of its input crashes too, but that is not why it gave no reply.
	const output = lastLinesOf(ending.printed.replace(ending.errors, ''), 1).at(0);
	const crash = crashOf(ending);
	const readsPastEnd = /EOFError|No line found/.test(ending.errors);
	if (crash && !(readsPastEnd && output)) {
		return [...linesOfProblem(crash), ...(crash.summary.includes('compile') ? [] : showing(probe))];
	}

	if (output && isNumber(output)) {
		return printYourTest;
	}

	const instead = output ? `Its last line was ${quoted(output.trim())}.` : 'It printed nothing on stdout.';
	const errors = crash ? [] : endOfError(ending.errors).map((line) => `  ${line}`);
	return [`It gave no reply. ${instead}`, ...errors, protocol, ...showing(probe)];
}
