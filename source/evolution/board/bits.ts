export function countBits(bits: number): number {
	const pairs = bits - ((bits >> 1) & 0x55_55_55_55);
	const nibbles = (pairs & 0x33_33_33_33) + ((pairs >> 2) & 0x33_33_33_33);
	return Math.imul((nibbles + (nibbles >> 4)) & 0x0f_0f_0f_0f, 0x01_01_01_01) >> 24;
}

export const highestBit = (bits: number): number => 31 - Math.clz32(bits);
export const lowestBit = (bits: number): number => highestBit(bits & -bits);

/** `length` set bits, the lowest at `start`. */
export const bitRun = (start: number, length: number): number => ((1 << length) - 1) << start;

/** The bits at which a run of `length` set bits starts, for lengths from 2 to 30. */
export function runStarts(bits: number, length: number): number {
	const pairs = bits & (bits >> 1);
	if (length <= 6) {
		return pairs & (pairs >> ((length - 2) >> 1)) & (pairs >> (length - 2));
	}

	const sixes = pairs & (pairs >> 2) & (pairs >> 4);
	const rest = length - 6;
	return sixes & (sixes >> (rest >> 2)) & (sixes >> (rest >> 1)) & (sixes >> ((3 * rest) >> 2)) & (sixes >> rest);
}
