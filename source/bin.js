#!/usr/bin/env node
// The installed command. It is built for a much older Node than the rest, which it loads only once that is safe.
import module from 'node:module';
import process from 'node:process';

async function start() {
	const {main, endWith} = await import('./main.js');
	endWith(await main(process.argv.slice(2)));
}

if (Number.parseInt(process.versions.node, 10) < 20) {
	console.error(`evocross needs Node 20 or later, and this is Node ${process.versions.node}.`);
	process.exitCode = 2;
} else {
	module.enableCompileCache?.();
	start(); // eslint-disable-line unicorn/prefer-top-level-await -- An old Node cannot parse that.
}
