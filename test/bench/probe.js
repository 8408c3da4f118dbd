// Loaded into the product with --import: writes its memory and CPU time to a file on SIGUSR2 and on exit.
import fs from 'node:fs';
import process from 'node:process';
import {isMainThread} from 'node:worker_threads';

const cpuMilliseconds = () => (process.cpuUsage().user + process.cpuUsage().system) / 1000;

function report() {
	const cpuOnArrival = cpuMilliseconds();
	const peakMegabytes = process.resourceUsage().maxRSS / 1024;
	globalThis.gc?.();
	// Two readings of the CPU time leave the probe's own collection out of it.
	const figures = {
		peakMegabytes,
		heapMegabytes: process.memoryUsage().heapUsed / 2 ** 20,
		cpuOnArrival,
		cpuOnLeaving: cpuMilliseconds(),
	};
	fs.writeFileSync(`${process.env.PROBE_FILE}.draft`, JSON.stringify(figures));
	fs.renameSync(`${process.env.PROBE_FILE}.draft`, process.env.PROBE_FILE);
}

if (isMainThread) {
	process.on('SIGUSR2', report);
	process.on('exit', report);
}
