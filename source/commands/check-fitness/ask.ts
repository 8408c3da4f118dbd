// Sends layouts to a program, and collects its replies.
import type {Probe} from '../../probes/index.js';
import {Running, type Ending, type Launch} from '../../system/programs/running.js';
import {linesLogged, showProgress} from '../../system/streams.js';

export type Asked = {readonly replies: readonly boolean[]; readonly ending: Ending};

/** In seconds. After its last reply a program gets a moment to end, or to print a reply too many. */
const pause = 0.1;
const afterLastReply = 1;

const longestReply = 200;

/**
All lines are sent at once and stdin is closed. A program that buffers its output, or reads all its input first,
would never reply to a single line.
*/
export async function ask(launch: Launch, probes: readonly Probe[], timeLimit: number): Promise<Asked> {
	const replies: boolean[] = [];
	let lastReply = performance.now();
	let unfinished = '';
	const onOutput = (text: string): void => {
		const lines = (unfinished + text).split('\n');
		unfinished = lines.pop()!.slice(0, longestReply);
		for (const reply of lines.flatMap((line) => replyIn(line) ?? [])) {
			if (replies.length <= probes.length) {
				replies.push(reply);
				lastReply = performance.now();
			}
		}
	};

	const running = new Running(launch, {input: probes.map(({line}) => `${line}\n`).join(''), onOutput});
	const isWaiting = (): boolean =>
		performance.now() - lastReply < 1000 * (replies.length < probes.length ? timeLimit : afterLastReply);
	// eslint-disable-next-line no-await-in-loop
	while (!(await running.endsWithin(pause)) && isWaiting()) {
		showProgress(Math.min(replies.length, probes.length), probes.length, 'layouts');
	}

	const ending = await running.stop();
	onOutput('\n');
	return {replies, ending};
}

/** Node colours `true` and `false` if FORCE_COLOR is set. */
function replyIn(line: string): boolean | undefined {
	const word = line.length < longestReply && /true|false/i.test(line) ? linesLogged(line)[0].trim().toLowerCase() : '';
	return word === 'true' || word === 'false' ? word === 'true' : undefined;
}
