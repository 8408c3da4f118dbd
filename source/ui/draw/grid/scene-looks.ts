// What each cell of the grid on screen looks like. A new kind of mark goes into a look, and then shows at every scale.
import {cellsOf} from '../../../crossword/layout.js';
import {capitalOf} from '../../../lists/entries/alphabet.js';
import type {Scene} from '../../state/scene.js';
import {paints} from '../theme.js';
import type {CellLook, CellLooks} from './cell.js';
import {islandLooks} from './island-looks.js';
import {strayLooks} from './stray-looks.js';

const chosenMark = '<';

export type Drawn = Pick<Scene, 'run' | 'entries' | 'snapshot'>;

/** A chosen word stands out, because the tiles of all the others turn grey. */
export function sceneLooks({run, entries, snapshot}: Drawn, chosenWord?: number): CellLooks {
	const {size, repairs} = run.settings;
	const looks = (repairs ? strayLooks : islandLooks)(snapshot, size, entries);
	if (chosenWord === undefined || !snapshot.judged.includes(chosenWord)) {
		return looks;
	}

	const chosen = snapshot.layout[chosenWord];
	const cells = cellsOf(chosen);
	const lookAt = (look: CellLook, row: number, column: number): CellLook => {
		const offset = cells.findIndex((cell) => cell.row === row && cell.column === column);
		if (offset === -1) {
			return look.paint && look.paint !== paints.clash ? {...look, paint: paints.aside} : look;
		}

		return {letter: capitalOf([...chosen.word][offset], entries.alphabet), paint: paints.plain, mark: chosenMark};
	};

	return looks.map((line, row) => line.map((look, column) => lookAt(look, row, column)));
}
