import test from 'ava';
import {scratch} from '../helpers/cli.js';
import {evocrossIn} from '../helpers/terminal.js';

test('a paste without brackets adds all its words, and runs none of them as keys', async (t) => {
	const place = scratch(t, {'w.txt': 'salad\nbus\n'});
	const terminal = evocrossIn(['w.txt', '--paused'], {cwd: place.folder});
	t.teardown(() => terminal.close());
	await terminal.sees(/q quit/);
	terminal.type('a');
	await terminal.sees(/Add words:/);
	terminal.type('lamb: Baby sheep\rsquid: Has ten arms\r');
	await terminal.sees(/Add words:.*ten arms/);
	terminal.type('\r');
	await terminal.sees(/4 words.*Added lamb.*squid/s);
	t.deepEqual(place.list(), ['w.txt']);
});
