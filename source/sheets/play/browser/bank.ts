// The list of words. A fill-in's are buttons, which write themselves into the current word.
import type {Alphabet} from '../../../lists/entries/alphabet.js';
import type {PlayPuzzle} from '../data.js';
import {byId, element, onTap, setClasses, sparesFocus} from './dom.js';
import type {Game} from './game.js';
import {gridLetters} from './letters.js';

type Listed = {readonly letters: readonly string[]; readonly view: HTMLElement};

export class Bank {
	private readonly words: Listed[] = [];

	constructor(
		private readonly puzzle: PlayPuzzle,
		private readonly game: Game,
		private readonly alphabet: Alphabet,
		private readonly onWritten: () => void,
	) {}

	draw(): void {
		const {bank, isFillIn} = this.puzzle;
		if (!bank) {
			return;
		}

		const section = element('section', 'bank', element('h2', '', bank.heading));
		for (const {heading, items} of bank.groups) {
			const words = items.map(({text}) => element('li', '', this.drawWord(text)));
			section.append(heading && element('h3', '', heading), element('ul', '', ...words));
		}

		sparesFocus(section);
		byId('clues').append(section);
		// Tab changes the current word on its way through the grid, so the buttons must come first.
		if (isFillIn) {
			byId('board').before(byId('clues'));
		}
	}

	update(): void {
		for (const {letters, view} of this.words) {
			setClasses(view, {used: this.game.holds(letters)});
			if (this.puzzle.isFillIn) {
				const fits = this.game.fits(letters);
				view.setAttribute('aria-disabled', String(!fits));
				view.tabIndex = fits ? 0 : -1;
			}
		}
	}

	/** The words that are not in the grid yet, and are as long as the current one. */
	choices(): string[] {
		const {length} = this.game.cursor.word.squares;
		const left = this.words.filter(({letters}) => letters.length === length && !this.game.holds(letters));
		return left.map(({view}) => view.textContent);
	}

	private drawWord(text: string): HTMLElement {
		const {isFillIn} = this.puzzle;
		const letters = gridLetters(text, this.alphabet);
		const view = element(isFillIn ? 'button' : 'span', '', text);
		if (isFillIn) {
			onTap(view, () => {
				if (this.game.fits(letters)) {
					this.game.writeWord(letters);
					this.onWritten();
				}
			});
		}

		this.words.push({letters, view});
		return view;
	}
}
