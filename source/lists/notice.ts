// What the reader has to say about a line. Logic asks for the kind, never for the wording.
import type {Fault} from '../errors/input-error.js';

/** Why a line gives no entry. messages/skips.ts puts each into words. */
export type SkipKind =
	| 'comment'
	| 'underline'
	| 'tableRule'
	| 'title'
	| 'header'
	| 'heading'
	| 'furtherLine'
	| 'date'
	| 'formLine'
	| 'total'
	| 'example'
	| 'outsideTable'
	| 'hiddenRow'
	| 'emptyRow'
	| 'mergedRow'
	| 'wordlessRow';

type NoticeKind =
	SkipKind | 'doubtfulHeading' | 'runOn' | 'shortened' | 'noClue' | 'severalWords' | 'leftOut' | 'repeated';

/** A list may have thousands of notices of one `kind`. */
export type Notice = Fault & {readonly kind?: NoticeKind};
