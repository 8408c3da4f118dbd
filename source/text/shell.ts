// Words as a line that can be pasted into a shell.
export type Shell = 'posix' | 'cmd' | 'powershell';

const plainInPosix = /^[\p{L}\p{N}_.,:/+@%=-]+$/u;

/** A flag, or a word without the comma, `@` or leading dash that PowerShell would act on. */
const plainOnWindows = /^(?:--[a-z\d-]+|-|(?!-)[\p{L}\p{N}_.:/\\+-]+)$/u;

/** What PowerShell acts on even between double quotes. */
const liveInPowerShell = /["$`“”„]/;

const forPosix = (word: string): string =>
	plainInPosix.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`;

/** Double quotes suit both Windows shells, so which one it is matters only for a few rare characters. */
function forCmd(word: string): string {
	// A program reads the backslashes before a quote in pairs.
	const escaped = word.replaceAll(/\\+(?="|$)/g, '$&$&').replaceAll('"', '""');
	return plainOnWindows.test(word) ? word : `"${escaped}"`;
}

const forPowerShell = (word: string): string =>
	liveInPowerShell.test(word) ? `'${word.replaceAll(/['‘’‚‛]/g, '$&$&')}'` : forCmd(word);

const quoters = {posix: forPosix, cmd: forCmd, powershell: forPowerShell};

export const commandLine = (words: readonly string[], shell: Shell): string =>
	words.map((word) => quoters[shell](word)).join(' ');
