import type {Cursor} from '../state/cursor.js';
import type {Race} from '../state/race.js';
import type {Scene} from '../state/scene.js';
import {factsOf} from './facts.js';
import type {Step} from './step.js';

/** The place that the class has reached in the steps. */
export class Lesson {
	#index = 0;

	constructor(private readonly steps: readonly Step[]) {}

	get step(): Step {
		return this.steps[this.#index];
	}

	/** `3/14 Selection` */
	get label(): string {
		return `${this.#index + 1}/${this.steps.length} ${this.step.title}`;
	}

	get isAtEnd(): boolean {
		return this.#index === this.steps.length - 1;
	}

	move(direction: 1 | -1): void {
		this.#index = Math.min(Math.max(this.#index + direction, 0), this.steps.length - 1);
	}

	captionFor(scene: Scene, cursor: Cursor, race: Race | undefined): string | undefined {
		return this.step.caption(factsOf(scene, cursor, race));
	}
}
