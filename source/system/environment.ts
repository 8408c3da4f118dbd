// What the surroundings allow.
import process from 'node:process';
import type {Shell} from '../text/shell.js';

const isSet = (name: string): boolean => (process.env[name] ?? '') !== '';

/** Whether a stream is a terminal that understands escape codes. */
export const isScreen = (stream: {isTTY?: boolean}): boolean => stream.isTTY === true && process.env.TERM !== 'dumb';

/** Ink's own switch. The view is drawn in dots and colours, which a screen reader cannot speak. */
const usesScreenReader = (): boolean => process.env.INK_SCREEN_READER === 'true';

export const canShowView = (): boolean => process.stdin.isTTY && isScreen(process.stdout) && !usesScreenReader();

/** For a user who sits at a terminal and gets no view. Git Bash's own window gives Node pipes in place of a terminal. */
export function whyNoView(): string | undefined {
	if (usesScreenReader()) {
		return 'INK_SCREEN_READER is set';
	}

	const seesNoTerminal = [process.stdin, process.stdout, process.stderr].every(({isTTY}) => !isTTY);
	return isSet('MSYSTEM') && seesNoTerminal
		? 'Node sees no terminal in Git Bash; use PowerShell or Windows Terminal'
		: undefined;
}

/** Chalk cannot be asked: it ignores NO_COLOR, and takes CI to mean that nobody is watching. */
export const allowsColour = (): boolean =>
	!isSet('NO_COLOR') && !isSet('NODE_DISABLE_COLORS') && !['0', 'false'].includes(process.env.FORCE_COLOR ?? '');

/** Windows sets two folders of PowerShell modules, and PowerShell adds the user's own. Git Bash sets MSYSTEM. */
export function usersShell(): Shell {
	if (process.platform !== 'win32' || isSet('MSYSTEM')) {
		return 'posix';
	}

	const moduleFolders = process.env.PSModulePath?.split(';').filter(Boolean) ?? [];
	return moduleFolders.length > 2 ? 'powershell' : 'cmd';
}
