import {InputError} from '../../formats/input-error.js';
import {spell, type Item, type ListRules} from '../../formats/word-list/entries.js';
import {read} from '../../formats/word-list/index.js';

export type ListSource = {
	readonly name: string;
	readonly entries: readonly Item[];
	readonly notices: readonly string[];
	readonly title?: string;
};

/** A list as the class has made it. The file that it came from is never changed. */
export class List {
	private readonly versions: Array<readonly Item[]>;

	constructor(readonly source: ListSource) {
		this.versions = [source.entries];
	}

	get items(): readonly Item[] {
		return this.versions.at(-1)!;
	}

	get isEdited(): boolean {
		return this.versions.length > 1;
	}

	change(items: readonly Item[]): void {
		this.versions.push(items);
	}

	undo(): void {
		this.versions.length = Math.max(this.versions.length - 1, 1);
	}
}

/** Reads typed text as a file is read. Throws unless every word in it could go on the grid beside the others. */
export function readTyped(
	text: string,
	others: readonly Item[],
	rules: ListRules,
): {added: readonly Item[]; skipped: readonly string[]} {
	const {items: added, skipped} = read(new TextEncoder().encode(text), {
		...rules,
		lines: undefined,
		columns: undefined,
		encoding: undefined,
	});
	const {entries} = spell([...others, ...added], rules);
	const before = spell(others, rules).entries;
	const fault = entries.findLast(({fault}, place) => fault !== undefined && before[place]?.fault === undefined)?.fault;
	if (fault !== undefined || added.length === 0) {
		throw new InputError(fault ?? 'there is no word in that');
	}

	return {added, skipped: skipped.map(({text}) => text)};
}
