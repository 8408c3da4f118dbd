// Progress is kept in the browser's storage, which all tabs with this puzzle share.
// Where the browser forbids storage, play goes on without it.
import {startOf} from './cursor.js';
import type {Game} from './game.js';
import type {Square} from './grid.js';

type Content = Pick<Square, 'letter' | 'state'>;

/** Pages of earlier releases saved this too, so its shape must stay. */
type Progress = {squares: Content[]; word: number};

const isSame = (a: Content, b: Content): boolean => a.letter === b.letter && a.state === b.state;

export class Store {
	/** The squares when this tab last loaded or saved them. A square that differs now was changed in this tab. */
	private known: Content[];

	constructor(
		private readonly name: string,
		private readonly game: Game,
	) {
		this.known = this.contents();
	}

	/** Goes on where the solver left off. */
	resume(): void {
		this.load();
		const word = this.game.grid.words[this.read()?.word ?? 0];
		if (word) {
			this.game.cursor = startOf(word);
		}
	}

	/** Takes over what other tabs have saved, except in the squares that this tab has changed since. */
	load(): void {
		const saved = this.read()?.squares ?? [];
		for (const [place, square] of this.game.grid.squares.entries()) {
			if (saved[place] && isSame(square, this.known[place])) {
				Object.assign(square, saved[place]);
				this.known[place] = saved[place];
			}
		}
	}

	/** It loads first, so that a tab that has been asleep does not wipe the progress made in another. */
	save(): void {
		this.load();
		const {grid, cursor} = this.game;
		const progress: Progress = {squares: this.contents(), word: grid.words.indexOf(cursor.word)};
		try {
			localStorage.setItem(this.name, JSON.stringify(progress));
			this.known = progress.squares;
		} catch {}
	}

	private contents(): Content[] {
		return this.game.grid.squares.map(({letter, state}) => ({letter, state}));
	}

	private read(): Progress | undefined {
		try {
			return (JSON.parse(localStorage.getItem(this.name)!) as Progress | undefined) ?? undefined;
		} catch {
			return undefined;
		}
	}
}
