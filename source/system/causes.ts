// The operating system's error codes, in plain words.
import {Failure} from '../errors/failure.js';

/* eslint-disable @typescript-eslint/naming-convention */
const causes: Record<string, string> = {
	ENOENT: 'no such file or folder',
	EACCES: 'permission denied',
	EPERM: 'permission denied',
	EISDIR: 'it is a folder, not a file',
	ENOTDIR: 'a file is in a folder’s place',
	EEXIST: 'a file is in a folder’s place',
	ENOSPC: 'the disk is full',
	EDQUOT: 'the disk quota is used up',
	EFBIG: 'the file would be too large',
	EROFS: 'the disk is read-only',
	ELOOP: 'its links go round in a circle',
	ENAMETOOLONG: 'the name is too long',
};
/* eslint-enable @typescript-eslint/naming-convention */

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** Puts the system's refusal into plain words. Any other error comes back as it is. */
export function explained(attempt: string, error: unknown): unknown {
	const code = codeOf(error);
	return code ? new Failure(`cannot ${attempt}: ${causes[code] ?? (error as Error).message}`) : error;
}
