// Searches each list as `export` would without its rule for giving up, and notes when the rule would have stopped it.
import process from 'node:process';
import {isHopeless} from '../../source/run/give-up.js';
import {Search} from '../../source/run/search.js';
import {defaultTimeLimit} from '../../source/run/task.js';

const {lists, seeds, size, speeds} = JSON.parse(process.argv[2]);

/** The processor's time, so that other programs on the machine change little. */
function cpuSeconds() {
	const {user, system} = process.cpuUsage();
	return (user + system) / 1e6;
}

/** One run stands for a machine of each speed, since a seed makes the same children on all. */
function trace(pool, seed) {
	const start = cpuSeconds();
	const search = new Search({pool, options: {seed, size}});
	const machines = speeds.map((speed) => ({speed, valid: false, givesUp: false}));
	search.finish(() => {
		const seconds = cpuSeconds() - start;
		const running = machines.filter(({speed}) => seconds / speed < defaultTimeLimit);
		for (const machine of running) {
			machine.valid = search.childrenToValid !== undefined;
			machine.givesUp ||= isHopeless(search.run, seconds / machine.speed);
		}

		return search.childrenToValid !== undefined || running.length === 0;
	});
	return machines;
}

console.log(JSON.stringify(seeds.flatMap((seed) => lists.flatMap((pool) => trace(pool, seed)))));
