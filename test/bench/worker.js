// Runs one job in a process of its own, so that its peak memory is its own.
import fs from 'node:fs';
import process from 'node:process';
import {check} from '../../source/crossword/check.js';
import {anyLists} from '../../source/system/folders.js';
import {parseWordList} from '../../source/lists/index.js';
import {solvers} from './solvers.js';

const {names, folder, seeds, ...limits} = JSON.parse(process.argv[2]);
const lists = anyLists(folder).files.map((file) => parseWordList(fs.readFileSync(file)).entries.map(({word}) => word));
const [, columns, rows] = /(\d+)x(\d+)$/.exec(folder) ?? [];
limits.size = columns && {columns: Number(columns), rows: Number(rows)};
const runs = Object.fromEntries(names.map((name) => [name, []]));

// Every solver gets the same time for the engine to compile it.
for (const name of names) {
	for (let round = 0, end = performance.now() + 500; performance.now() < end; round++) {
		solvers[name](lists[round % lists.length], 0, {seconds: 0.02, size: limits.size});
	}
}

// Solvers take turns on each list, so that a noisy minute hits them alike.
for (let seed = 1; seed <= seeds; seed++) {
	for (const [list, words] of lists.entries()) {
		for (const name of names) {
			const {layout, ...figures} = solvers[name](words, seed, limits);
			const {valid = false, crossings, area} = layout ? check(layout, limits.size) : {};
			runs[name].push({
				...figures,
				list,
				valid,
				crossings,
				area,
			});
		}
	}
}

console.log(JSON.stringify({runs, peakMegabytes: process.resourceUsage().maxRSS / 1024}));
