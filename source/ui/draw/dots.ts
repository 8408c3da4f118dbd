const brailleBits = [
	[0x01, 0x08],
	[0x02, 0x10],
	[0x04, 0x20],
	[0x40, 0x80],
];

/** A picture of dots, drawn in braille (2×4 dots a character) or in half blocks (1×2). */
export class Dots {
	private readonly dots: Uint8Array;

	constructor(
		private readonly width: number,
		private readonly height: number,
	) {
		this.dots = new Uint8Array(width * height);
	}

	set(x: number, y: number): void {
		this.dots[y * this.width + x] = 1;
	}

	braille(): string[] {
		return this.characters(2, 4, (x, y) => {
			let bits = 0;
			for (const [down, [left, right]] of brailleBits.entries()) {
				bits += this.at(x, y + down) * left + this.at(x + 1, y + down) * right;
			}

			return bits === 0 ? ' ' : String.fromCodePoint(0x28_00 + bits);
		});
	}

	halfBlocks(): string[] {
		return this.characters(1, 2, (x, y) => ' ▀▄█'[this.at(x, y) + 2 * this.at(x, y + 1)]);
	}

	private at(x: number, y: number): number {
		return this.dots[y * this.width + x];
	}

	private characters(wide: number, tall: number, draw: (x: number, y: number) => string): string[] {
		return Array.from({length: this.height / tall}, (_, row) =>
			Array.from({length: this.width / wide}, (_, column) => draw(column * wide, row * tall)).join(''),
		);
	}
}
