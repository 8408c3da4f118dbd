// Ends a program together with every process that it started.
import process from 'node:process';
import {execaSync} from 'execa';

export const isWindows = process.platform === 'win32';

/** Synchronous, since it also runs while evocross exits. */
export function killTree(leader: number): void {
	if (isWindows) {
		execaSync('taskkill', ['/pid', String(leader), '/t', '/f'], {reject: false});
		return;
	}

	// A process may have left the program's group for one of its own.
	for (const member of familyOf(leader)) {
		killGroup(member);
	}
}

/** Finds a program's children even after it has ended. Windows has no such groups. */
export function killGroup(leader: number): void {
	try {
		process.kill(-leader, 'SIGKILL');
	} catch {
		// There is no such group, or nobody is left in it.
	}
}

/** A process and its descendants. Where `ps` is missing, it is alone. */
function familyOf(ancestor: number): Set<number> {
	const {stdout = ''} = execaSync('ps', ['-A', '-o', 'pid=', '-o', 'ppid='], {reject: false}) as {stdout?: string};
	const links = stdout.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
	const family = new Set([ancestor]);
	for (const member of family) {
		for (const [child] of links.filter(([, parent]) => parent === member)) {
			family.add(child);
		}
	}

	return family;
}
