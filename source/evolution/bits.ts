export function countBits(bits: number): number {
	const pairs = bits - ((bits >> 1) & 0x55_55_55_55);
	const nibbles = (pairs & 0x33_33_33_33) + ((pairs >> 2) & 0x33_33_33_33);
	return Math.imul((nibbles + (nibbles >> 4)) & 0x0F_0F_0F_0F, 0x01_01_01_01) >> 24;
}

export const highestBit = (bits: number): number => 31 - Math.clz32(bits);
export const lowestBit = (bits: number): number => highestBit(bits & -bits);

/** `length` set bits, the lowest at `start`. */
export const bitRun = (start: number, length: number): number => ((1 << length) - 1) << start;

/** A quick first sieve: the bits at which a run of `length` set bits might start. Exact up to a length of 12. */
export function runStarts(bits: number, length: number): number {
	const pairs = bits & (bits >> 1);
	if (length < 4) {
		return pairs & (pairs >> (length - 2));
	}

	const fours = pairs & (pairs >> 2);
	return fours & (fours >> ((length - 4) >> 1)) & (fours >> (length - 4));
}
