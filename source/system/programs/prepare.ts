import path from 'node:path';
import {endingOf} from '../paths.js';
import type {Program} from './interpreters.js';
import {compileJava, type Compiled} from './java.js';

/** The command that starts a program, which holds no relative path. `build` is an empty folder. */
export async function prepare({file, interpreter}: Program, build: string): Promise<Compiled> {
	const whole = path.resolve(file);
	const needsCompiling = interpreter.language === 'Java' && endingOf(file) === 'java';
	return needsCompiling ? compileJava(whole, interpreter, build) : {command: [...interpreter.command, whole]};
}
