// Compiles one Java file, and finds the class that starts it.
// `java File.java` would not do: it starts the first class in the file, whichever has `main`.
import {isUtf8} from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import {Failure} from '../../errors/failure.js';
import type {Interpreter} from './interpreters.js';
import {runToEnd, type Ending} from './running.js';

export type Compiled = {readonly command: readonly string[]} | {readonly compileErrors: string};

/** The compiler inside the chosen Java, since a `javac` on the PATH may be of another version. */
const javac = ['-Duser.language=en', '-XX:TieredStopAtLevel=1', '-m', 'jdk.compiler/com.sun.tools.javac.Main'];

/** `file` is a whole path, and `build` an empty folder. */
export async function compileJava(file: string, java: Interpreter, build: string): Promise<Compiled> {
	const classes = path.join(build, 'classes');
	fs.mkdirSync(classes);
	// An old Windows editor may have saved the comments in its own code page.
	const encoding = isUtf8(fs.readFileSync(file)) ? 'utf8' : 'ISO-8859-1';
	const flags = ['-d', classes, '-cp', classes, '-encoding', encoding, '-nowarn', '-proc:none', '-Xmaxerrs', '1'];
	const compile = async (source: string): Promise<Ending> =>
		runToEnd({command: [...java.command, ...javac, ...flags, source, ...helpersOf(file)], folder: build});

	let {name} = path.parse(file);
	let result = await compile(file);
	// A file is often renamed when it is handed in.
	const wanted = nameWantedIn(result);
	if (wanted) {
		name = wanted;
		fs.copyFileSync(file, path.join(build, `${name}.java`));
		const renamed = await compile(`${name}.java`);
		result = nameWantedIn(renamed) ? result : renamed;
	}

	if (result.printed.includes('jdk.compiler not found')) {
		throw new Failure(`${java.version} has no compiler here. Install a JDK, or name its java with --with`);
	}

	if (result.exitCode !== 0) {
		return {
			compileErrors: wanted ? result.printed.replaceAll(`${name}.java:`, `${path.basename(file)}:`) : result.printed,
		};
	}

	const main = mainClassIn(classes, name);
	return main
		? {command: [...java.command, '-cp', classes, main]}
		: {compileErrors: 'no class has the method public static void main(String[] args)'};
}

const nameWantedIn = ({printed}: Ending): string | undefined =>
	/should be declared in a file named (\S+)\.java/.exec(printed)?.[1];

/** The files beside it whose classes it uses, as a few lines for `check-fitness` may use a whole solution. */
function helpersOf(file: string): string[] {
	const source = fs.readFileSync(file, 'utf8').replaceAll(/\/\/.*|\/\*[^]*?\*\//g, '');
	const namesAfter = (pattern: RegExp): string[] => [...source.matchAll(pattern)].map(([, name]) => name);
	const declared = new Set(namesAfter(/\b(?:class|record|enum|interface)\s+(\w+)/g));
	const used = [...new Set(namesAfter(/\b([A-Z]\w*)/g))].filter((name) => !declared.has(name));
	const beside = used.map((name) => path.join(path.dirname(file), `${name}.java`));
	return beside.filter((helper) => helper !== file && fs.existsSync(helper));
}

/** With its package. If several classes have `main`, it is the one that is named like the file. */
function mainClassIn(classes: string, fileName: string): string | undefined {
	const files = fs.readdirSync(classes, {recursive: true, encoding: 'utf8'}).filter((name) => name.endsWith('.class'));
	// A class file holds its methods' names and types as text, each after its length.
	const holds = (name: string, text: string): boolean => fs.readFileSync(path.join(classes, name)).includes(text);
	const rankOf = (name: string): number =>
		(holds(name, `${fileName}.java`) ? 4 : 0) +
		(holds(name, '([Ljava/lang/String;)V') ? 2 : 0) +
		(path.parse(name).name === fileName ? 1 : 0);

	const startable = files.filter((name) => holds(name, '\u0000\u0004main'));
	const best = startable.toSorted((a, b) => rankOf(b) - rankOf(a)).at(0);
	return best?.replace(/\.class$/, '').replaceAll(path.sep, '.');
}
