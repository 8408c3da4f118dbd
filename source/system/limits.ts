// How many threads the machine allows. Linux tells of its limits in files; elsewhere none is known.
import fs from 'node:fs';
import {availableParallelism} from 'node:os';

/** Unless more are asked for. The cores of a large server are shared, and each thread takes memory. */
const mostByDefault = 8;

const megabyte = 2 ** 20;

/** The most that one thread takes, which is on the newest Node, and what the main thread must keep for itself. */
const addressSpace = {each: 400 * megabyte, kept: 200 * megabyte};
const openFiles = {each: 16, kept: 8};

function textOf(file: string): string {
	try {
		return fs.readFileSync(file, 'utf8');
	} catch {
		return '';
	}
}

/** Node 20 counts the machine's cores, even in a container that may use only a few. */
export function defaultThreads(cores = availableParallelism(), controlGroup = '/sys/fs/cgroup'): number {
	const read = (name: string): string => textOf(`${controlGroup}/${name}`);
	const setting = read('cpu.max') || `${read('cpu/cpu.cfs_quota_us')} ${read('cpu/cpu.cfs_period_us')}`;
	const [quota, period] = setting.split(/\s+/).map(Number);
	const allowed = quota > 0 && period > 0 ? Math.ceil(quota / period) : Infinity;
	return Math.min(cores, allowed, mostByDefault);
}

/**
The further threads that surely fit under `ulimit -v` and `ulimit -n`. Trying would not do:
V8 aborts the whole process when it
finds no address space, and threads that take the last files leave none to write an answer with.
*/
export function roomForThreads(): number {
	const limits = textOf('/proc/self/limits');
	if (limits === '') {
		return Infinity;
	}

	const limitOn = (name: string): number =>
		Number(new RegExp(`^Max ${name} +(\\d+)`, 'm').exec(limits)?.[1] ?? Infinity);
	const bytesTaken = 1024 * Number(/^VmSize:\s+(\d+)/m.exec(textOf('/proc/self/status'))?.[1] ?? 0);
	const filesTaken = fs.readdirSync('/proc/self/fd').length;
	const byAddressSpace = (limitOn('address space') - bytesTaken - addressSpace.kept) / addressSpace.each;
	const byFiles = (limitOn('open files') - filesTaken - openFiles.kept) / openFiles.each;
	return Math.max(Math.floor(Math.min(byAddressSpace, byFiles)), 0);
}
