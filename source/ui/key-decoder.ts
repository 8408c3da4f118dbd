// Terminal input to keys. Ink's own reader throws on some function keys, and both it and Node's pass
// the tail of an unknown or split sequence on as text, where a stray `q` would quit.

/** A named key or one character; or the whole of a paste. */
export type Key = {readonly name: string; readonly pasted?: string};

const escape = '\u001B';
const pasteEnd = `${escape}[201~`;
const longestPaste = 1_000_000;

/** In milliseconds. A sequence whose rest has not come by then never will. */
const longestSplit = 1000;

/* eslint-disable no-control-regex */
/** One whole escape sequence: a control sequence, with the Linux console's, rxvt's and the old mouse's oddities; SS3; a string; Alt and a key. */
const wholeSequence =
	/^\u001B(?:\[(?:\[[^]|M[^]{3}|\d+\$|[ -?]*(?:(?<!^\u001B\[)[@-~]|[@-LN-Z\\-~]))|O[\d;]*[^\d;]|[\]PX^_][^]*(?:\u0007|\u001B\\)|[^[O\]PX^_])$/;
const openString = /^\u001B[\]PX^_]/;
/* eslint-enable no-control-regex */

const sequenceNames = new Map(
	[
		['up', '[A', 'OA'],
		['down', '[B', 'OB'],
		['right', '[C', 'OC'],
		['left', '[D', 'OD'],
		['home', '[H', 'OH', '[1~'],
		['end', '[F', 'OF', '[4~'],
		['shift+tab', '[Z'],
		['delete', '[3~'],
		['pageup', '[5~'],
		['pagedown', '[6~'],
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

export class KeyDecoder {
	private sequence = '';
	private paste: string[] | undefined;
	private lastInput = 0;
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
		const isLateKey = this.isEscapeTold && !/^[[O]/.test(input);
		if (isLateKey || now - this.lastInput > longestSplit) {
			this.sequence = '';
		}

		this.lastInput = now;
		this.isEscapeTold = false;
		return [...input.replaceAll('\u009B', `${escape}[`)].flatMap((character) => this.next(character) ?? []);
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

		if (this.sequence === '' && character !== escape) {
			return controlNames.has(character) || !/\p{Cc}/u.test(character)
				? {name: controlNames.get(character) ?? character}
				: undefined;
		}

		const startsAnew = character === escape && !openString.test(this.sequence);
		// Only a sequence's two ends matter.
		const whole = startsAnew
			? escape
			: (this.sequence.length > 40 ? this.sequence.slice(0, 20) + this.sequence.slice(-20) : this.sequence) + character;
		this.sequence = wholeSequence.test(whole) ? '' : whole;
		this.paste = whole === `${escape}[200~` ? [] : undefined;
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
