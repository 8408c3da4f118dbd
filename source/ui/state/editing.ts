// Changes to the words and the settings. Each starts the run again with the same seed.
import {InputError} from '../../errors/input-error.js';
import {counted, listed, quoted} from '../../text/phrases.js';
import type {Item} from '../../lists/entries.js';
import {parseWordList} from '../../lists/index.js';
import {Line} from './line.js';
import {List, readTyped, sourceOf, withLine} from './list.js';
import type {Session} from './session.js';
import {labelOf} from './setting-rows.js';
import {stageFor} from './stage.js';

/** The line stays open on a fault, so that it can be mended, and until there are words enough for a run. */
export function addTyped(session: Session): void {
	const line = session.line!;
	if (line.text.trim() === '') {
		session.close();
		return;
	}

	session.attempt(() => {
		const {added, skipped} = readTyped(line.text, session.list.items, session.options);
		const items = [...session.list.items, ...added];
		const stage = stageFor(items, session.options);
		if (stage?.search.impossible && line.warnedOf !== line.text) {
			line.warnedOf = line.text;
			throw new InputError(`Impossible: ${stage.search.impossible}. Enter adds anyway.`);
		}

		session.list.change(items);
		session.start(stage);
		session.selected.word = Math.max((stage?.run.words.length ?? 0) - 1, 0);
		session.line = stage ? undefined : new Line();
		session.message = {text: describeAdded(added, skipped), ok: true};
	});
}

export function drop(session: Session): void {
	const {items} = session.list;
	const place = session.hasRun ? session.run.places[session.selected.word] : 0;
	session.attempt(() => {
		if (items.length === 0) {
			throw new InputError('There is no word to drop.');
		}

		if (session.hasRun && session.run.settings.required?.includes(session.selected.word)) {
			throw new InputError(`${quoted(items[place].spelling)} is named by --require, so it stays.`);
		}

		const rest = items.toSpliced(place, 1);
		session.start(stageFor(rest, session.options));
		session.list.change(rest);
		session.message = {text: `Dropped ${quoted(items[place].spelling)}; u brings it back.`, ok: true};
	});
}

export function undo(session: Session): void {
	const {items, isEdited} = session.list;
	if (!isEdited) {
		session.message = {text: 'There is nothing to undo.', ok: true};
		return;
	}

	session.list.undo();
	const isUndone = session.attempt(() => {
		session.start(stageFor(session.list.items, session.options));
		session.message = {text: `Undone: ${counted(session.list.items.length, 'word')}.`, ok: true};
	}, 'Not undone: ');
	if (!isUndone) {
		session.list.change(items);
	}
}

export function applyPanel(session: Session): void {
	const {changed, flags} = session.panel!;
	const before = session.options;
	session.attempt(() => {
		if (changed.length > 0) {
			const options = {...before, ...session.host.readSettings(flags)};
			session.start(stageFor(session.list.items, options), {run: session.run, label: labelOf(before, options)});
			session.options = options;
			session.optionsBefore = before;
			session.view = session.view === 'Compare' ? 'Compare' : 'Best';
		}

		session.close();
	});
}

/**
Edits are not thrown away: the reading in force keeps them, and another is then one more change, which `u` takes back.
*/
export function applyChoice(session: Session): void {
	const {options: pins, remedy, refusal} = session.chooser!.choice;
	const {name, bytes} = session.list.source;
	session.attempt(() => {
		if (!remedy) {
			throw new InputError(withLine(refusal[0]));
		}

		if (session.list.isEdited && session.chooser!.index === 0) {
			session.close();
			return;
		}

		const options = {...session.options, ...remedy};
		const read = sourceOf(name, bytes!, parseWordList(bytes!, {...options, ...pins}));
		session.start(stageFor(read.entries, options));
		session.options = options;
		if (session.list.isEdited) {
			session.list.change(read.entries);
			session.message = {text: 'Read anew from the file; u brings back the list as you had changed it.', ok: true};
		} else {
			session.lists[session.listIndex] = new List({...read, pins, needsChoice: false});
		}

		session.close();
	});
}

function describeAdded(added: readonly Item[], skipped: readonly string[]): string {
	const names =
		added.length > 4
			? counted(added.length, 'word')
			: listed(added.map(({spelling, clue}) => spelling + (clue ? ` (${quoted(clue)})` : '')));
	return `Added ${names}${skipped.length > 0 ? `; skipped ${listed(skipped.map((text) => quoted(text)))}` : ''}.`;
}
