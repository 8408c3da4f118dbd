import type {Key} from '../key-decoder.js';

/** The line in which words are typed or pasted. A paste keeps its line breaks. */
export class Line {
	#before = '';
	#after = '';
	#warnedOf: string | undefined;

	/** The text on the left of the cursor. */
	get before(): string {
		return this.#before;
	}

	get after(): string {
		return this.#after;
	}

	get text(): string {
		return this.before + this.after;
	}

	/** Whether the user has been warned about this very text, and may now add it anyway. */
	get isWarnedOf(): boolean {
		return this.#warnedOf === this.text;
	}

	noteWarning(): void {
		this.#warnedOf = this.text;
	}

	type({name, pasted}: Key): void {
		const last = /.$/su.exec(this.before.slice(-2))?.[0] ?? '';
		const [next = ''] = this.after;
		const start = this.before.slice(0, this.before.length - last.length);
		const end = this.after.slice(next.length);
		const edits = new Map([
			['backspace', [start, this.after]],
			['delete', [this.before, end]],
			['left', [start, last + this.after]],
			['right', [this.before + next, end]],
			['home', ['', this.text]],
			['end', [this.text, '']],
			['ctrl+u', ['', '']],
			['tab', [`${this.before}\t`, this.after]],
		]);
		const typed = pasted?.replaceAll(/\r\n?/g, '\n') ?? ([...name].length === 1 ? name : '');
		[this.#before, this.#after] = edits.get(name) ?? [this.before + typed, this.after];
	}
}
