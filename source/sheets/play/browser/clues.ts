// The lists of clues, and the bar with the current clue.
import type {PlayLabels, PlayPuzzle} from '../data.js';
import type {Bank} from './bank.js';
import {byId, element, onTap, setClasses} from './dom.js';
import type {Game} from './game.js';
import {isFull, type Word} from './grid.js';
import {nameOf} from './speech.js';

/** `bdi` keeps a clue that runs right to left from reordering its length. */
const clueOf = ({text, lengths = ''}: Word): HTMLElement =>
	element('span', 'text', element('bdi', '', text), '\u00A0', element('span', 'lengths', lengths));

export class Clues {
	private readonly buttons = new Map<Word, HTMLElement>();
	private shown?: Word;

	constructor(
		private readonly puzzle: PlayPuzzle,
		private readonly game: Game,
		private readonly page: {labels: PlayLabels; bank: Bank},
		private readonly choose: (word: Word) => void,
	) {
		const {labels} = page;
		const sides = puzzle.isFillIn ? [] : [this.drawSide(labels.across, false), this.drawSide(labels.down, true)];
		byId('clues').append(...sides);
		page.bank.draw();
	}

	update(): void {
		const {cursor} = this.game;
		for (const [word, button] of this.buttons) {
			setClasses(button, {done: isFull(word), crossing: cursor.square.words.includes(word)});
			button.setAttribute('aria-current', String(word === cursor.word));
		}

		this.page.bank.update();
		if (this.shown !== cursor.word) {
			this.show(cursor.word);
		}
	}

	private show(word: Word): void {
		// A fill-in's list is out of sight while a phone's keyboard is up.
		const choices = this.puzzle.isFillIn ? this.page.bank.choices().join(', ') : '';
		const clue = clueOf(choices ? {...word, text: `${word.text}: ${choices}`} : word);
		const {labels} = this.page;
		const direction = word.isDown ? labels.down : labels.across;
		const name = this.puzzle.isFillIn ? direction : nameOf(word, labels);
		byId('current').replaceChildren(element('b', '', name), ' ', clue);
		// The first clue is in sight already, and its heading should stay so.
		if (this.shown) {
			this.buttons.get(word)?.scrollIntoView({block: 'nearest'});
		}

		this.shown = word;
	}

	private drawSide(heading: string, isDown: boolean): HTMLElement {
		const words = this.game.grid.words.filter((word) => word.isDown === isDown);
		const items = words.map((word) => {
			const button = element('button', 'clue', element('b', '', String(word.number)), ' ', clueOf(word));
			onTap(button, () => {
				this.choose(word);
			});
			this.buttons.set(word, button);
			return element('li', '', button);
		});
		return element('section', '', element('h2', '', heading), element('ol', '', ...items));
	}
}
