import type {Board} from './board.js';
import type {Lanes} from './lanes.js';
import type {LookAhead} from './look-ahead.js';

type Facts =
	| 'size'
	| 'wordCount'
	| 'meanLength'
	| 'isCrowded'
	| 'seeksMostWords'
	| 'required'
	| 'spare'
	| 'strays'
	| 'genome'
	| 'lengthOf'
	| 'isJoined';

/** `join` does not check the rules, so its gene must come from `findSpots` or the look-ahead. */
type Joins = 'join' | 'tryJoin';
type Lifts = 'lift' | 'liftWindow' | 'liftLeaves' | 'liftLoosePieces';

/**
What an operator that knows the rules may do with the board: read it, join and lift words, slide the crossword,
and go back to a parent. It cannot write to the bit masks.
*/
export type Workbench = Readonly<Pick<Board, Facts | Joins | Lifts | 'slide' | 'restore'>> & {
	readonly lanes: Readonly<
		Pick<Lanes, 'findSpots' | 'spots' | 'crossings' | 'crossingsAt' | 'crossingsIfLegal' | 'outline'>
	>;
	readonly lookAhead: Readonly<Pick<LookAhead, 'ringsAfter' | 'ringsInAll' | 'partner' | 'partnerGene'>>;
};
