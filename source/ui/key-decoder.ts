// Terminal input to keys. Ink's own reader throws on some function keys, and both it and Node's pass
// the tail of an unknown or split sequence on as text, where a stray `q` would quit.
import {isPlainText, looksPasted} from './bare-paste.js';

/** A named key or one character; or the whole of a paste. */
export type Key = {readonly name: string; readonly pasted?: string};

const escape = '\u001B';
const pasteStart = `${escape}[200~`;
const pasteEnd = `${escape}[201~`;
const longestPaste = 1_000_000;

/** In milliseconds. What follows Escape sooner than this was sent with it, and not typed after it. */
export const escapeDelay = 60;

/** In milliseconds. A sequence or paste whose rest has not come by then never will. */
const longestSplit = 1000;

/* eslint-disable no-control-regex */
/** The sequences that are not over yet, by what follows their Escape. */
const unfinished = [
	/^$/,
	// A control sequence, and the longer ones of the Linux console and the old mouse.
	/^\[(?:[ -?]*|\[|M[^]{0,2})$/,
	/^O[\d;]*$/,
	// A string, with which a terminal answers a question.
	/^(?:](?:\d[^\u0000-\u001F]*)?|P(?:[ -?][^\u0000-\u001F]*)?|_(?:G[^\u0000-\u001F]*)?)$/,
];

/** The whole ones. A character that fits neither table was no part of the sequence, and is a key. */
const finished = [
	// Alt and a key. Escape and a backslash, which may end a string, look the same.
	/^[^]$/u,
	/^\[(?:\[?[@-~]|[ -?]+[@-~]|M[^]{3})$/,
	/^O[\d;]*[ -~]$/,
	/^[\]P_].*\u0007$/s,
];
/* eslint-enable no-control-regex */

/** The keys with Shift that rxvt ends with a character that would go on in any other sequence. */
const rxvtShifted = /^\[\d+\$$/;

/** What Escape, or Alt and a key, may have begun. */
const typable = /^(?:[[O]?$|[\]P_])/;

/** In application mode, which another program may have left on, the keypad sends `O` and a letter from `j` on. */
const keypad = [...[...'*+,-./0123456789'].map((name, place) => [name, `O${'jklmnopqrstuvwxy'[place]}`]), ['=', 'OX']];

const sequenceNames = new Map(
	[
		['up', '[A', 'OA'],
		['down', '[B', 'OB'],
		['right', '[C', 'OC'],
		['left', '[D', 'OD'],
		['home', '[H', 'OH', '[1~', '[7~'],
		['end', '[F', 'OF', '[4~', '[8~'],
		['enter', 'OM'],
		['shift+tab', '[Z', '\t'],
		['delete', '[3~'],
		['pageup', '[5~'],
		['pagedown', '[6~'],
		...keypad,
	].flatMap(([name, ...sequences]) => sequences.map((sequence) => [escape + sequence, name])),
);

const controlNames = new Map([
	['\t', 'tab'],
	['\r', 'enter'],
	['\n', 'enter'],
	['\u007F', 'backspace'],
	['\b', 'backspace'],
	['\u0003', 'ctrl+c'],
	['\u0015', 'ctrl+u'],
	['\u001A', 'ctrl+z'],
]);

function keyOf(character: string): Key | undefined {
	const name = /\p{Cc}/u.test(character) ? controlNames.get(character) : character;
	return name === undefined ? undefined : {name};
}

export class KeyDecoder {
	private sequence = '';
	private paste: string[] | undefined;
	private lastInput = 0;
	/** Whether the last input was a paste without brackets, of which more may come. */
	private isPasting = false;
	/** Whether the pending Escape has been taken for the key itself. */
	private isEscapeTold = false;

	/** If so, and nothing follows at once, call `takeEscape`. */
	get endsInEscape(): boolean {
		return this.sequence === escape && !this.paste && !this.isEscapeTold;
	}

	/** The rest of a sequence may still come after this, and is still not taken for keys. */
	takeEscape(): Key {
		this.isEscapeTold = true;
		return {name: 'escape'};
	}

	read(input: string, now: number): Key[] {
		const pause = now - this.lastInput;
		const isOneCharacter = /^.$/su.test(input);
		if (this.isAbandoned(input, isOneCharacter, pause)) {
			this.sequence = '';
		}

		this.lastInput = now;
		this.isEscapeTold = false;
		const isBare = this.sequence === '' && !this.paste && isPlainText(input);
		const goesOn = this.isPasting && !isOneCharacter && pause <= longestSplit;
		this.isPasting = isBare && (goesOn || looksPasted(input));
		if (!this.isPasting) {
			return [...input.replaceAll('\u009B', `${escape}[`)].flatMap((character) => this.next(character) ?? []);
		}

		// One line and its Enter may as well have been typed over a slow link.
		const line = goesOn ? undefined : /^([^\r\n]+)(?:\r\n?|\n)$/.exec(input)?.[1];
		this.isPasting = line === undefined;
		return line === undefined ? [{name: 'paste', pasted: input}] : [{name: 'paste', pasted: line}, {name: 'enter'}];
	}

	/** Whether this input is no part of the pending sequence. A person's key comes alone, and after a pause. */
	private isAbandoned(input: string, isOneCharacter: boolean, pause: number): boolean {
		const isLate = this.isEscapeTold || pause > escapeDelay;
		const isTyped = isLate && isOneCharacter && typable.test(this.sequence.slice(1));
		const cannotFollowEscape = this.isEscapeTold && !/^[[O\\]/.test(input);
		return isTyped || cannotFollowEscape || pause > longestSplit;
	}

	private next(character: string): Key | undefined {
		// Ctrl+C works even in a paste or a sequence whose end never comes.
		if (character === '\u0003') {
			this.sequence = '';
			this.paste = undefined;
		}

		if (this.paste) {
			return this.nextPasted(this.paste, character);
		}

		if (character === escape) {
			this.sequence = escape;
			return undefined;
		}

		return this.sequence === '' ? keyOf(character) : this.nextInSequence(character);
	}

	private nextInSequence(character: string): Key | undefined {
		// Only a sequence's two ends matter.
		const kept = this.sequence.length > 40 ? this.sequence.slice(0, 20) + this.sequence.slice(-20) : this.sequence;
		const whole = kept + character;
		const body = whole.slice(1);
		const isRxvt = rxvtShifted.test(body);
		if (!isRxvt && unfinished.some((form) => form.test(body))) {
			this.sequence = whole;
			return undefined;
		}

		this.sequence = '';
		if (!isRxvt && !finished.some((form) => form.test(body))) {
			return keyOf(character);
		}

		this.paste = whole === pasteStart ? [] : undefined;
		return sequenceNames.has(whole) ? {name: sequenceNames.get(whole)!} : undefined;
	}

	private nextPasted(paste: string[], character: string): Key | undefined {
		paste.push(character);
		if (character === '~' && paste.slice(-pasteEnd.length).join('') === pasteEnd) {
			this.paste = undefined;
			return {name: 'paste', pasted: paste.slice(0, -pasteEnd.length).join('')};
		}

		if (paste.length > longestPaste) {
			paste.splice(-2 * pasteEnd.length, pasteEnd.length);
		}

		return undefined;
	}
}
