import test from 'ava';
import {scratch} from '../helpers/cli.js';
import {briefRun, evocrossIn} from '../helpers/terminal.js';

const right = '\u001B[C';

function opened(t, list, ...flags) {
	const place = scratch(t, {'w.txt': list});
	const terminal = evocrossIn(['w.txt', '--seed', '1', '--speed', 'max', '--polish', '0', ...flags], {
		cwd: place.folder,
		columns: 120,
		nodeFlags: briefRun,
	});
	t.teardown(() => terminal.close());
	return {place, terminal};
}

test('i shows the readings, and the command on quitting has the one that was chosen', async (t) => {
	const {place, terminal} = opened(
		t,
		'English,German\nhorse,Pferd\nstone,Stein\ntree,Erle\nrose,Rose\n',
		'--columns',
		'1,2',
	);
	await terminal.sees(/finished/);
	terminal.type('i');
	await terminal.sees(/Reading 1 of .*horse +Pferd/s);
	terminal.type(right);
	await terminal.sees(/Reading 2 of .*Pferd +horse/s);
	terminal.type('\r');
	await terminal.sees(/finished/);
	terminal.type('q');
	const [command] = await terminal.sees(/evocross w\.txt .*--columns 2,1/);
	const {stdout} = await place.shell(`${command} --json`);
	t.like(JSON.parse(stdout).words, [{word: 'pferd', clue: 'horse'}]);
});

const withSign = 'stone: A rock\nnote: A memo\nC++: A language\ntent: A shelter\n';

test('a refused list opens in the preview, and Enter starts it with the flag that it names', async (t) => {
	const {terminal} = opened(t, withSign);
	await terminal.sees(/× C\+\+ +A language.*line 3: "C\+\+" has the sign.*Enter starts with --partial/s);
	terminal.type('\r');
	await terminal.sees(/finished/);
	terminal.type('q');
	t.truthy(await terminal.sees(/3 of 4 words.*--partial/s));
	t.is(await terminal.exited, 0);
});

test('quitting the preview of a refused list tells its faults, and is no success', async (t) => {
	const {terminal} = opened(t, withSign);
	await terminal.sees(/Is this how/);
	terminal.type('q');
	await terminal.sees(/w\.txt, line 3: "C\+\+"/);
	t.is(await terminal.exited, 2);
});
