// How `grade` waits for answers. The program and the clock are played here, so nothing really waits.
import {Buffer} from 'node:buffer';
import test from 'ava';
import {diagnose} from '../../source/commands/grade/diagnose.js';
import {watch} from '../../source/commands/grade/watch.js';
import {listFrom, sourceOf} from '../../source/system/read.js';

const lists = ['input1.txt', 'input2.txt'].map((file) =>
	listFrom(file, sourceOf(file, Buffer.from('zoo\ngoal\n')), {}),
);
const valid = '0 2 1\n2 1 0\n';
const timeLimit = 10;

/** `writes` has, by second, the number of an answer file and its new text. The program never ends by itself. */
async function watched(t, writes) {
	let second = 0;
	performance.now = () => 1000 * second;
	t.teardown(() => {
		delete performance.now;
	});

	const files = new Map();
	const ending = {wasStopped: true, printed: '', errors: ''};
	const running = {
		async endsWithin() {
			const [number, text] = writes[++second] ?? [];
			files.set(`outputs/output${number}.txt`, {text, size: text?.length, stamp: second});
			return false;
		},
		stop: async () => ending,
	};
	const workspace = {
		stateOf: (name) => files.get(name),
		read: (name) => files.get(name) && Buffer.from(files.get(name).text),
		newFiles: () => [],
	};
	const {marks} = await watch(running, workspace, {lists, timeLimit, signal: new AbortController().signal});
	const [{details}] = diagnose({marks, ending, workspace, timeLimit});
	return {stages: marks.map(({stage}) => stage), stoppedAt: second, advice: details.join('\n')};
}

test.serial('each new answer starts the wait again, and a repeated one does not', async (t) => {
	const result = await watched(t, {8: [1, valid], 16: [2, valid], 20: [2, valid]});
	t.like(result, {stages: ['passed', 'passed'], stoppedAt: 26});
});

test.serial('an answer counts if the program is stopped just as it writes it anew', async (t) => {
	t.like(await watched(t, {1: [1, valid], 11: [1, '0 2']}), {stages: ['passed', 'missing'], stoppedAt: 11});
});

test.serial('an answer that was spoilt earlier does not count', async (t) => {
	t.like(await watched(t, {1: [1, valid], 3: [1, 'Fail']}), {stages: ['no layout', 'missing']});
});

test.serial('a file that is still empty at the limit may not have been closed', async (t) => {
	const {advice} = await watched(t, {1: [1, '']});
	t.regex(advice, /closed/);
});
