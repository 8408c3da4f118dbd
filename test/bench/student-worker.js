// The student preset and another GA take turns on one list. Each run ends when it is valid or its budget is spent.
import process from 'node:process';
import {pathToFileURL} from 'node:url';
import {Search} from '../../source/run/search.js';

const {words, runs, budget, rivalFile} = JSON.parse(process.argv[2]);

const contestants = {
	evocross(seed) {
		const {children, run} = new Search({pool: words, options: {preset: 'student', seed, budget, polish: 0}}).finish();
		return {children, valid: run.answer.verdict.valid};
	},
};
if (rivalFile) {
	const {evolve} = await import(pathToFileURL(rivalFile));
	contestants.rival = (seed) => evolve(words, seed, budget, {selection: 'top:0.25', elite: 10});
}

const totals = Object.fromEntries(
	Object.keys(contestants).map((name) => [name, {valid: 0, children: 0, milliseconds: 0}]),
);

// The first turn lets the engine compile the code.
for (const contestant of Object.values(contestants)) {
	contestant(0);
}

for (let seed = 1; seed <= runs; seed++) {
	for (const [name, contestant] of Object.entries(contestants)) {
		const start = performance.now();
		const {valid, children} = contestant(seed);
		totals[name].milliseconds += performance.now() - start;
		totals[name].children += children;
		totals[name].valid += Number(valid);
	}
}

console.log(JSON.stringify(totals));
