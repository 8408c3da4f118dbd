import {setTimeout} from 'node:timers/promises';

/** Waits for a condition, never for a length of time. The deadline only turns a hang into a readable failure. */
export async function until(condition, describe = () => String(condition)) {
	const deadline = Date.now() + 40_000;
	for (;;) {
		const result = condition();
		if (result) {
			return result;
		}

		if (Date.now() > deadline) {
			throw new Error(`Gave up waiting for ${describe()}`);
		}

		await setTimeout(3); // eslint-disable-line no-await-in-loop
	}
}
