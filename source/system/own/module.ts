// Runs a user's JavaScript file. `import()` would not do: Node 20 reads `export default` only beside a package.json
// that allows it, reads `module.exports` only beside one that does not, and never loads a changed file again.
import fs from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import vm from 'node:vm';
import {markedEncoding} from '../../lists/decoding/decode.js';
import libraries from './libraries.cjs';

type Module = {exports: unknown};
type Body = (...values: unknown[]) => void;

const moduleVariables = ['exports', 'require', 'module', '__filename', '__dirname'];

/** What the file exports. `name` stands for it in stack traces. The user's files that it imports are read anew too. */
export function runModule(name: string, loaded = new Map<string, Module>()): unknown {
	const file = path.resolve(name);
	if (!loaded.has(file)) {
		const module: Module = {exports: {}};
		loaded.set(file, module);
		const nodeRequire = createRequire(file);
		const require = (wanted: string): unknown => {
			const found = nodeRequire.resolve(wanted);
			const isUsersCode = wanted.startsWith('.') && /\.[cm]?js$/.test(found);
			return isUsersCode ? runModule(found, loaded) : nodeRequire(wanted);
		};

		const body = compiled(textOf(fs.readFileSync(file)), name);
		body.call(module.exports, module.exports, require, module, file, path.dirname(file));
	}

	return loaded.get(file)!.exports;
}

/** Notepad and PowerShell may save a file as UTF-16. The decoder drops a byte-order mark. */
const textOf = (bytes: Uint8Array): string => new TextDecoder(markedEncoding(bytes)).decode(bytes);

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
		const syntaxError = new SyntaxError(message.replace(/ \(\d+:\d+\)$/, ''));
		syntaxError.stack = `${filename}:${loc?.line}`;
		throw syntaxError;
	}
}
