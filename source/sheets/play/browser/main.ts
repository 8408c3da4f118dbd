// The play page's script: it ties keys and taps to the game, and the game to what is shown.
import {filled} from '../../template.js';
import type {PlayData} from '../data.js';
import {Bank} from './bank.js';
import {Board} from './board.js';
import {Clues} from './clues.js';
import {nextToFill, startOf, tapped, turned, type Cursor} from './cursor.js';
import {byId, hasMouse, onTap} from './dom.js';
import {Game} from './game.js';
import {gridOf} from './grid.js';
import {press} from './keys.js';
import {tendMenus} from './menus.js';
import {Status} from './status.js';
import {Store} from './storage.js';
import {Typing} from './typing.js';
import {chosenVersion} from './versions.js';
import {followViewport} from './viewport.js';

const {labels, alphabet, puzzles} = JSON.parse(byId('data').textContent) as PlayData;
const puzzle = puzzles[chosenVersion(puzzles.length)];
const field = byId<HTMLInputElement>('field');

const game = new Game(gridOf(puzzle));
const store = new Store(puzzle.storageName, game);
const typing = new Typing(field, game, alphabet);
const status = new Status(game, labels);
const board = new Board(puzzle, game, labels, (square) => {
	const isAgain = square === game.cursor.square && document.activeElement === field;
	goTo(isAgain ? turned(game.cursor) : tapped(game.cursor, square));
});
const bank = new Bank(puzzle, game, alphabet, () => {
	// A word's button that was pressed by a key has the focus, which must go back to the grid.
	settle(hasMouse || byId('clues').contains(document.activeElement));
});
const clues = new Clues(puzzle, game, {labels, bank}, (word) => {
	goTo(startOf(word));
});

function show(): void {
	status.update();
	clues.update();
	board.update();
}

function update(): void {
	store.save();
	show();
	// With the keyboard gone, the finished grid can be seen whole.
	if (game.isSolved && !hasMouse) {
		field.blur();
	}
}

/** Follows every action except typing a letter. A phone's keyboard opens only when it is wanted. */
function settle(wantsKeyboard = hasMouse): void {
	typing.reset();
	if (wantsKeyboard) {
		field.focus({preventScroll: true});
	}

	update();
}

function goTo(cursor: Cursor): void {
	game.cursor = cursor;
	settle(true);
}

const isSure = (action: string): boolean => confirm(`${action}\n${labels.areYouSure}`); // eslint-disable-line no-alert

field.addEventListener('input', () => {
	const isOfAlphabet = typing.read();
	update();
	if (!isOfAlphabet) {
		status.say(labels.otherAlphabet);
	}
});

field.addEventListener('keydown', (event) => {
	if (event.key === 'Escape') {
		document.querySelector('summary')!.focus();
	} else if (press(game, event, typing.isUnderWay)) {
		event.preventDefault();
		settle();
	}
});

// Tabbing into a field selects its text, which the next letter would replace.
field.addEventListener('focus', () => {
	typing.reset();
});

const moves = {
	previous: () => nextToFill(game.grid, game.cursor, -1),
	current: () => turned(game.cursor),
	next: () => nextToFill(game.grid, game.cursor, 1),
};
for (const [id, move] of Object.entries(moves)) {
	onTap(byId(id), () => {
		goTo(move());
	});
}

for (const scope of ['letter', 'word', 'everything'] as const) {
	onTap(byId(`check-${scope}`), () => {
		const mistakes = game.check(scope);
		settle();
		status.say(mistakes > 0 ? filled(labels.mistakes, mistakes) : labels.noMistakes);
	});
	onTap(byId(`reveal-${scope}`), () => {
		if (scope !== 'everything' || isSure(`${labels.reveal}: ${labels.everything}`)) {
			game.reveal(scope);
			settle();
		}
	});
}

onTap(byId('restart'), () => {
	if (isSure(labels.restart)) {
		store.load();
		game.restart();
		settle();
	}
});

// Another tab has saved. This one must not save in turn, or the two would never stop.
addEventListener('storage', ({key}) => {
	if (key === puzzle.storageName) {
		store.load();
		show();
	}
});

tendMenus();
store.resume();
settle();
followViewport((isCramped) => {
	board.fit(isCramped);
});
