// The grid on the page, and the boxes of the solution word.
import type {PlayLabels, PlayPuzzle} from '../data.js';
import {byId, element, onTap, setClasses} from './dom.js';
import type {Game} from './game.js';
import type {Square} from './grid.js';
import {describeContent, describePlace, nameOf} from './speech.js';

/** In rem. With a keyboard up, the grid is panned rather than shrunk past what a finger can hit. */
const cellSide = {least: 1, leastToType: 1.9, most: 3.5};

type View = {readonly square: Square; readonly box: HTMLElement; readonly letter: HTMLElement};

export class Board {
	private readonly cells: View[];
	private readonly boxes: View[];

	constructor(
		private readonly puzzle: PlayPuzzle,
		private readonly game: Game,
		private readonly labels: PlayLabels,
		choose: (square: Square) => void,
	) {
		const {squares, solution} = game.grid;
		const marked = solution.flat();
		const viewOf = (square: Square, number?: number): View => {
			const letter = element('span', 'letter');
			const mark = marked.indexOf(square) + 1;
			const box = element('button', mark ? 'cell marked' : 'cell', letter);
			// The style draws these, so that they are no part of the square's text.
			Object.assign(box.dataset, {number: number ?? '', mark: mark || ''});
			box.tabIndex = -1;
			onTap(box, () => {
				choose(square);
			});
			return {square, box, letter};
		};

		for (const gap of puzzle.gaps) {
			const shade = element('div', 'gap');
			place(shade, {row: Math.floor(gap / puzzle.width), column: gap % puzzle.width});
			byId('grid').append(shade);
		}

		const numberIn = (square: Square): number | undefined =>
			puzzle.isFillIn ? undefined : square.words.find((word) => word.squares[0] === square)?.number;
		this.cells = squares.map((square) => viewOf(square, numberIn(square)));
		for (const {square, box} of this.cells) {
			place(box, square);
			byId('grid').append(box);
		}

		const words = solution.map((squares) => squares.map((square) => viewOf(square)));
		this.boxes = words.flat();
		if (words.length > 0) {
			const groups = words.map((views) => element('div', '', ...views.map(({box}) => box)));
			byId('solution').append(element('h2', '', labels.solutionWord), ...groups);
		}

		document.body.style.setProperty('--columns', String(puzzle.width));
		document.body.style.setProperty('--rows', String(puzzle.height));
	}

	update(): void {
		const {labels} = this;
		const {cursor} = this.game;
		for (const {square, box, letter} of [...this.cells, ...this.boxes]) {
			letter.textContent = square.letter;
			box.dataset.state = square.state;
			setClasses(box, {here: square === cursor.square, lit: cursor.word.squares.includes(square)});
		}

		for (const {square, box} of this.cells) {
			const [word] = square.words;
			box.setAttribute('aria-label', `${nameOf(word, labels)}, ${describePlace({word, square}, labels)}`);
		}

		for (const {square, box} of this.boxes) {
			box.setAttribute('aria-label', `${labels.solutionWord} ${box.dataset.mark}, ${describeContent(square, labels)}`);
		}

		place(byId('field'), cursor.square);
		this.follow();
	}

	fit(isCramped: boolean): void {
		const board = byId('board');
		const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
		const fitting = Math.min(
			(board.offsetWidth - rem) / this.puzzle.width,
			(board.offsetHeight - rem) / this.puzzle.height,
		);
		const least = rem * (isCramped ? cellSide.leastToType : cellSide.least);
		const side = Math.floor(Math.min(Math.max(fitting, least), rem * cellSide.most));
		byId('grid').style.setProperty('--cell', `${side}px`);
		this.follow();
	}

	/** Shows as much of the word as there is room for, and always the cursor. */
	private follow(): void {
		const {word, square} = this.game.cursor;
		for (const wanted of [word.squares.at(-1), word.squares[0], square]) {
			this.cells.find((cell) => cell.square === wanted)!.box.scrollIntoView({block: 'nearest', inline: 'nearest'});
		}
	}
}

function place({style}: HTMLElement, {row, column}: Pick<Square, 'row' | 'column'>): void {
	style.setProperty('--row', String(row));
	style.setProperty('--column', String(column));
}
