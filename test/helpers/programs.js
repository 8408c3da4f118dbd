// For the tests that run a student's program.
import {spawnSync} from 'node:child_process';
import process from 'node:process';
import test from 'ava';

// It would hide the faults that come from Python's buffers.
delete process.env.PYTHONUNBUFFERED;

const isRequired = process.env.EVOCROSS_PROGRAM_TESTS === 'required';

const testWith = (command, flags) => (isRequired || spawnSync(command, flags).status === 0 ? test : test.skip);

export const python = testWith('python3', ['--version']);

// We compile with the module in `java`, which a JRE lacks.
export const java = testWith('java', ['--describe-module', 'jdk.compiler']);

// Both we and the tests find a program's children with `ps`.
export const withPs = testWith('ps', ['-A']);

/** A loaded machine may not even start a program within a short limit, so the limit grows until the program got going. */
export async function withEnoughTime(run, gotGoing, limit = 1) {
	const result = await run(limit);
	return gotGoing(result) || limit >= 16 ? result : withEnoughTime(run, gotGoing, 2 * limit);
}
