import test from 'ava';
import {defaultThreads} from '../../source/system/limits.js';
import {scratch} from '../helpers/cli.js';

test('the default number of threads is within the cores, the cap and a container’s quota', (t) => {
	const threadsWith = (cores, files) => defaultThreads(cores, scratch(t, files).folder);
	const older = (quota) => ({'cpu/cpu.cfs_quota_us': `${quota}\n`, 'cpu/cpu.cfs_period_us': '100000\n'});
	t.is(threadsWith(4, {}), 4);
	t.is(threadsWith(128, {}), 8);
	t.is(threadsWith(128, {'cpu.max': 'max 100000\n'}), 8);
	t.is(threadsWith(128, {'cpu.max': '150000 100000\n'}), 2);
	t.is(threadsWith(128, {'cpu.max': '10000 100000\n'}), 1);
	t.is(threadsWith(2, {'cpu.max': '400000 100000\n'}), 2);
	t.is(threadsWith(128, older(300_000)), 3);
	t.is(threadsWith(4, older(-1)), 4);
});
