// What the surroundings allow.
import process from 'node:process';

const isSet = (name: string): boolean => (process.env[name] ?? '') !== '';

/** Whether a stream is a terminal that understands escape codes. */
export const isScreen = (stream: {isTTY?: boolean}): boolean => stream.isTTY === true && process.env.TERM !== 'dumb';

export const canShowView = (): boolean => process.stdin.isTTY && isScreen(process.stdout);

/** Chalk cannot be asked: it ignores NO_COLOR, and takes CI to mean that nobody is watching. */
export const allowsColour = (): boolean =>
	!isSet('NO_COLOR') && !isSet('NODE_DISABLE_COLORS') && !['0', 'false'].includes(process.env.FORCE_COLOR ?? '');
