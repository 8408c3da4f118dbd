// Runs the named npm scripts at the same time, and fails if any of them fails.
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import process from 'node:process';

async function passes(name) {
	const [code] = await once(spawn(`npm run --silent ${name}`, {shell: true, stdio: 'inherit'}), 'close');
	return code === 0;
}

const names = process.argv.slice(2);
const results = await Promise.all(names.map(async (name) => passes(name)));
const failed = names.filter((_, place) => !results[place]);
console.log(failed.length > 0 ? `Failed: ${failed.join(', ')}` : `Passed: ${names.join(', ')}`);
process.exitCode = failed.length > 0 ? 1 : 0;
