import {InputError, type Fault} from '../../errors/input-error.js';
import {spell, type Item, type ListRules} from '../../lists/entries/index.js';
import {read, type WordList} from '../../lists/index.js';
import {noPins, type Pins} from '../../lists/reading.js';

export type ListSource = {
	readonly name: string;
	readonly entries: readonly Item[];
	readonly notices: readonly string[];
	readonly title?: string;
	/** The file as it is, for other readings of it. A new list has none. */
	readonly bytes?: Uint8Array;
	/** The reading that was chosen in the preview. */
	readonly pins?: Pins;
	/** Whether it was doubtful or refused, and no reading is chosen yet. */
	readonly needsChoice?: boolean;
};

export function sourceOf(
	name: string,
	bytes: Uint8Array,
	{entries, title, summary, briefNotices, isDoubtful}: WordList,
): ListSource {
	const said = [...(summary ? [{message: summary}] : []), ...briefNotices];
	return {name, bytes, entries, title, notices: said.map((notice) => withLine(notice)), needsChoice: isDoubtful};
}

/** The title bar already names the file. */
export const withLine = ({line, message}: Fault): string => (line === undefined ? message : `line ${line}: ${message}`);

/** A list with the edits made in the view. The file that it came from is never changed. */
export class List {
	private readonly versions: Array<readonly Item[]>;

	constructor(readonly source: ListSource) {
		this.versions = [source.entries];
	}

	get items(): readonly Item[] {
		return this.versions.at(-1)!;
	}

	/** What `undo` goes back to. */
	get itemsBefore(): readonly Item[] {
		return this.versions.at(-2) ?? this.items;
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
	const {items: added, skipped} = read(new TextEncoder().encode(text), {...rules, ...noPins});
	const {entries} = spell([...others, ...added], rules);
	const before = spell(others, rules).entries;
	const fault = entries.findLast(({fault}, place) => fault !== undefined && before[place]?.fault === undefined)?.fault;
	if (fault !== undefined || added.length === 0) {
		throw new InputError(fault ?? 'there is no word in that');
	}

	return {added, skipped: skipped.map(({text}) => text)};
}
