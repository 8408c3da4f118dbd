// Searches each list as `export` would without its rule for giving up, and notes when the rule would have stopped it.
import process from 'node:process';
import {isHopeless} from '../../source/run/give-up.js';
import {Search} from '../../source/run/search.js';
import {defaultTimeLimit} from '../../source/run/task.js';

const {lists, seeds, size} = JSON.parse(process.argv[2]);

/** The processor's time, so that other programs on the machine change little. */
function cpuSeconds() {
	const {user, system} = process.cpuUsage();
	return (user + system) / 1e6;
}

function trace(pool, seed) {
	const start = cpuSeconds();
	const search = new Search({pool, options: {seed, size}});
	let givesUp = false;
	search.finish(() => {
		const seconds = cpuSeconds() - start;
		givesUp ||= isHopeless(search.run, seconds);
		return search.childrenToValid !== undefined || seconds >= defaultTimeLimit;
	});
	return {valid: search.childrenToValid !== undefined, givesUp};
}

console.log(JSON.stringify(seeds.flatMap((seed) => lists.map((pool) => trace(pool, seed)))));
