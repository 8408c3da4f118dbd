#!/usr/bin/env node
// The installed command. It runs a bundle as a plain script from compiled bytecode, which skips Node's module loader and parser.
'use strict';
const fs = require('node:fs');
const path = require('node:path');
const process = require('node:process');
const {pathToFileURL} = require('node:url');
const {Script} = require('node:vm');

/** The smallest bundle that is sure to hold the command. Flags may come first, and then it takes meow to tell. */
function bundleFor(arguments_) {
	if (['solve', 'batch', 'check', 'export'].includes(arguments_[0])) {
		return 'plain';
	}

	return arguments_.includes('report') ? 'whole' : 'live';
}

const filename = path.join(__dirname, `${bundleFor(process.argv.slice(2))}.js`);

// Bytecode suits only the Node that built it. Any other compiles the source.
const bytecode = `${filename}.${process.version}-${process.platform}-${process.arch}`;
const cachedData = fs.existsSync(bytecode) ? fs.readFileSync(bytecode) : undefined;
new Script(fs.readFileSync(filename, 'utf8'), {filename, cachedData}).runInThisContext()(require, {url: pathToFileURL(filename).href});
