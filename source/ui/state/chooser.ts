import {tryReading} from '../../lists/index.js';
import type {ReadOptions} from '../../lists/reading.js';
import {previewsOf, type Preview} from '../../lists/choice/previews.js';
import {cycled} from './cycled.js';

/** `remedy` holds the flags that this reading needs to be accepted, often none. It is missing if no flag would help. */
export type Choice = Preview & {readonly remedy?: ReadOptions};

const remedies: readonly ReadOptions[] = [{digits: true}, {partial: true}];

/** The readings of a list, while one of them is being chosen. */
export class Chooser {
	readonly choices: readonly Choice[];
	#index: number;

	constructor(bytes: Uint8Array, options: ReadOptions) {
		this.choices = previewsOf(bytes, options).map((preview) => {
			const works = (remedy: ReadOptions): boolean =>
				tryReading(bytes, {...options, ...preview.options, ...remedy}) !== undefined;
			return {...preview, remedy: preview.refusal.length === 0 ? {} : remedies.find((remedy) => works(remedy))};
		});
		this.#index = Math.max(
			this.choices.findIndex(({remedy}) => remedy !== undefined),
			0,
		);
	}

	get index(): number {
		return this.#index;
	}

	get choice(): Choice {
		return this.choices[this.index];
	}

	move(direction: 1 | -1): void {
		this.#index = cycled(this.index, direction, this.choices.length);
	}
}
