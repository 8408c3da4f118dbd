import {xoroshiro128plus} from 'pure-rand/generator/xoroshiro128plus';

export const largestSeed = 2 ** 32 - 1;

/** A run's only source of chance. Its arithmetic is exact, so a seed gives the same run on any machine. */
export class Random {
	private readonly generator: ReturnType<typeof xoroshiro128plus>;

	constructor(seed: number) {
		this.generator = xoroshiro128plus(seed);
		// Neighbouring seeds start out alike; a jump ahead parts them.
		this.generator.jump();
	}

	/** From 0 up to, but not including, 1. */
	fraction(): number {
		return (this.generator.next() >>> 2) / 0x40_00_00_00;
	}

	below(limit: number): number {
		return Math.trunc(this.fraction() * limit);
	}

	/** Both ends included. */
	between(least: number, most: number): number {
		return least + this.below(most - least + 1);
	}

	chance(probability: number): boolean {
		return this.fraction() < probability;
	}

	shuffled<Item>(items: readonly Item[]): Item[] {
		return items
			.map((item) => ({item, rank: this.fraction()}))
			.sort((a, b) => a.rank - b.rank)
			.map(({item}) => item);
	}

	pick<Item>(items: readonly Item[]): Item {
		return items[this.below(items.length)];
	}
}
