// How the solver is doing, said to the eye and to a screen reader.
import type {PlayLabels} from '../data.js';
import type {Cursor} from './cursor.js';
import {byId, setClasses} from './dom.js';
import type {Game} from './game.js';
import {isFull} from './grid.js';
import {describePlace, describeWord} from './speech.js';

const messageMilliseconds = 4000;

export class Status {
	private spoken?: Cursor;
	private wasFull = false;
	private timer?: ReturnType<typeof setTimeout>;

	constructor(
		private readonly game: Game,
		private readonly labels: PlayLabels,
	) {}

	/** Shows a message for a moment. */
	say(message: string): void {
		byId('message').textContent = message;
		clearTimeout(this.timer);
		this.timer = setTimeout(() => {
			byId('message').textContent = '';
		}, messageMilliseconds);
	}

	update(): void {
		const {labels} = this;
		const {grid, cursor, isSolved} = this.game;
		const filledWords = grid.words.filter((word) => isFull(word)).length;
		byId('score').textContent = `${filledWords}/${grid.words.length}`;
		document.body.style.setProperty('--progress', String(filledWords / grid.words.length));
		setClasses(document.body, {solved: isSolved});
		this.say(isFull(grid) && !this.wasFull && !isSolved ? labels.notYet : '');
		this.wasFull = isFull(grid);

		// The focus never moves, so each move is announced; the clue only when it is another.
		const clue = describeWord(cursor.word, labels);
		const place = describePlace(cursor, labels);
		const news = cursor.word === this.spoken?.word ? place : `${clue}, ${place}`;
		byId('field').setAttribute('aria-label', clue);
		byId('speech').textContent = isSolved ? labels.solved : news;
		this.spoken = cursor;
	}
}
