// Runs a user's JavaScript files. `import()` would not do: Node 20 reads `export default` only beside a package.json
// that allows it, reads `module.exports` only beside one that does not, and never loads a changed file again.
import fs from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import vm from 'node:vm';
import {markedEncoding} from '../../lists/decoding/decode.js';
import libraries from './libraries.cjs';

type Module = {exports: unknown};
type Body = (exported: unknown, load: unknown, self: Module, ...paths: string[]) => void;

const moduleVariables = ['exports', 'require', 'module', '__filename', '__dirname'];

/** Each file is read once, and can then be run any number of times. */
export class UsersFiles {
	/** What stands for each file in stack traces. */
	readonly names = new Set<string>();
	private readonly bodies = new Map<string, Body>();

	/** What the file exports. The user's files that it imports start afresh too, unless they are among the `started`. */
	run(name: string, started: Map<string, Module>): unknown {
		const file = path.resolve(name);
		if (!started.has(file)) {
			const module: Module = {exports: {}};
			started.set(file, module);
			const nodeRequire = createRequire(file);
			const require = (wanted: string): unknown => {
				const found = nodeRequire.resolve(wanted);
				const isPath = wanted.startsWith('.') || path.isAbsolute(wanted);
				const isUsers = isPath && /\.(?:[cm]?js|json)$/.test(found);
				return isUsers ? this.run(namedLike(name, found), started) : nodeRequire(wanted);
			};

			this.bodyOf(name, file).call(module.exports, module.exports, require, module, file, path.dirname(file));
		}

		return started.get(file)!.exports;
	}

	private bodyOf(name: string, file: string): Body {
		if (!this.bodies.has(file)) {
			this.names.add(name);
			const text = textOf(fs.readFileSync(file));
			this.bodies.set(file, file.endsWith('.json') ? exporting(text, name) : compiled(text, name));
		}

		return this.bodies.get(file)!;
	}
}

/** From the present folder, if that is how the user named the file that imports it. */
function namedLike(importer: string, file: string): string {
	const relative = path.relative('', file);
	if (path.isAbsolute(importer) || path.isAbsolute(relative)) {
		return file;
	}

	return relative.startsWith('..') ? relative : `.${path.sep}${relative}`;
}

/** Notepad and PowerShell may save a file as UTF-16. The decoder drops a byte-order mark. */
const textOf = (bytes: Uint8Array): string => new TextDecoder(markedEncoding(bytes)).decode(bytes);

function exporting(json: string, filename: string): Body {
	return (_exports, _require, module) => {
		try {
			module.exports = JSON.parse(json);
		} catch (error) {
			// The message quotes the file, with its line ends.
			throw syntaxError((error as Error).message.replaceAll(/\s+/g, ' '), filename);
		}
	};
}

function compiled(code: string, filename: string): Body {
	const compile = (code: string): Body => vm.compileFunction(code, moduleVariables, {filename}) as Body;
	try {
		return compile(code);
	} catch (error) {
		if (!/\b(?:import|export)\b/.test(code)) {
			throw error;
		}

		return compile(asCommonJs(code, filename));
	}
}

/** Every line keeps its number. */
function asCommonJs(code: string, filename: string): string {
	try {
		// eslint-disable-next-line @typescript-eslint/naming-convention
		return libraries.sucrase().transform(code, {transforms: ['imports'], disableESTransforms: true}).code;
	} catch (error) {
		const {message, loc} = error as Error & {loc?: {line: number}};
		throw syntaxError(message.replace(/ \(\d+:\d+\)$/, ''), filename, loc?.line);
	}
}

const syntaxError = (message: string, filename: string, line?: number): SyntaxError =>
	Object.assign(new SyntaxError(message), {stack: `${filename}:${line ?? ''}`});
