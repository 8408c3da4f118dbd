import type {Key} from '../key-decoder.js';

/** The line in which words are typed or pasted. A paste keeps its line breaks. */
export class Line {
	before = '';
	after = '';
	/** The text that has been warned of, and may now be added anyway. */
	warnedOf: string | undefined;

	get text(): string {
		return this.before + this.after;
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
		[this.before, this.after] = edits.get(name) ?? [this.before + typed, this.after];
	}
}
