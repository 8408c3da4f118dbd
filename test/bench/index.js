import os from 'node:os';
import path from 'node:path';
import process from 'node:process';
import {parseArgs} from 'node:util';
import {benchList} from '../helpers/cli.js';
import {growth, printing, refusals, startup, threads} from './commands.js';
import {giveUp} from './give-up.js';
import {comparison, crossings, defaults, hard, large, partial} from './packing.js';
import {ablation, density, solvers} from './search.js';
import {student} from './student.js';
import {view} from './view.js';

const parts = {
	solvers,
	density,
	crossings,
	defaults,
	large,
	student,
	ablation,
	comparison,
	startup,
	threads,
	printing,
	growth,
	refusals,
	view,
	hard,
	partial,
	giveUp,
};

// The last three mean little in a short run.
const usual = Object.keys(parts).slice(0, -3);

// Short enough for the whole benchmark to take a few minutes. docs/performance.md gives the longer runs.
const usualSettings = {
	seeds: 2,
	seconds: 0.3,
	'pack-seconds': 1,
	'least-words': 1,
	'polish-seconds': 0.1,
	'ablation-seeds': 2,
	'ablation-seconds': 0.04,
	'memory-seconds': 10,
	'heap-seconds': 12,
};

const {values, positionals} = parseArgs({
	allowPositionals: true,
	options: {
		alone: {type: 'boolean'},
		...Object.fromEntries(
			['only', 'beside', 'rival-ga', ...Object.keys(usualSettings)].map((name) => [name, {type: 'string'}]),
		),
	},
});
const settings = Object.fromEntries(
	Object.entries(usualSettings).map(([name, value]) => [
		name.replace(/-(.)/, (_, letter) => letter.toUpperCase()),
		Number(values[name] ?? value),
	]),
);
const fromCaller = (name) => path.resolve(process.env.INIT_CWD ?? '.', name);
const folders =
	positionals.length > 0
		? positionals.map((folder) => fromCaller(folder))
		: ['course', 'short', 'long', 'tight', 'crowded'].map((name) => benchList(name));
const chosen = values.only?.split(',') ?? (positionals.length > 0 ? ['solvers', 'density', 'ablation'] : usual);
if (!chosen.every((name) => Object.hasOwn(parts, name)) || !Object.values(settings).every((value) => value > 0)) {
	throw new Error(`--only takes some of ${Object.keys(parts).join(',')}, and the other flags take numbers above 0`);
}

// These slow the start of bare Node too, which would flatter every ratio to it.
delete process.env.NODE_EXTRA_CA_CERTS;
delete process.env.NODE_OPTIONS;

console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores, ${os.type()}, Node ${process.version}`);
for (const name of chosen) {
	// eslint-disable-next-line no-await-in-loop
	await parts[name]({
		...settings,
		folders,
		given: positionals.length > 0,
		alone: values.alone,
		beside: values.beside && fromCaller(values.beside),
		rivalGa: values['rival-ga'] && fromCaller(values['rival-ga']),
	});
}
