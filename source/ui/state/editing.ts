// The keys that change the words or the settings: what each asks of the experiment, and what it tells the user.
import {InputError} from '../../errors/input-error.js';
import {counted, listed, quoted} from '../../text/phrases.js';
import type {Item} from '../../lists/entries/index.js';
import {parseWordList} from '../../lists/index.js';
import {readTyped, sourceOf, withLine} from './list.js';
import type {Session} from './session.js';
import {labelOf} from './setting-rows.js';
import {stageFor} from './stage.js';

/** The line stays open after an error, so that the user can correct it, and until there are enough words for a run. */
export function addTyped(session: Session): void {
	const line = session.line!;
	if (line.text.trim() === '') {
		session.close();
		return;
	}

	session.attempt(() => {
		const {added, skipped} = readTyped(line.text, session.list.items, session.options);
		const items = [...session.list.items, ...added];
		const impossible = line.isWarnedOf ? undefined : stageFor(items, session.options)?.search.impossible;
		if (impossible) {
			line.noteWarning();
			throw new InputError(`Impossible: ${impossible}. Enter adds anyway.`);
		}

		session.experiment.changeWords(items);
		session.tell(describeAdded(added, skipped));
		if (session.hasRun) {
			session.selectLastWord();
			session.close();
		} else {
			session.openLine();
		}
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

		session.experiment.changeWords(items.toSpliced(place, 1));
		session.tell(`Dropped ${quoted(items[place].spelling)}; u brings it back.`);
	});
}

export function undo(session: Session): void {
	const {experiment, options} = session;
	if (!experiment.canUndo) {
		session.tell('There is nothing to undo.');
		return;
	}

	session.attempt(() => {
		experiment.undo();
		session.tell(`Undone: ${labelOf(experiment.options, options) || counted(session.list.items.length, 'word')}.`);
	}, 'Not undone: ');
}

export function reload(session: Session): void {
	const own = session.host.loadOperators();
	if (own) {
		session.experiment.replaceOperators(own);
		session.tell('Your files were loaded again, and the run starts again with the same seed.');
	} else {
		session.tell('There is no file to load. Start evocross with one, as in --mutation ./mine.js');
	}
}

export function applyPanel(session: Session): void {
	const panel = session.panel!;
	if (panel.changed.length === 0) {
		session.close();
		return;
	}

	session.attempt(() => {
		session.experiment.changeSettings(panel.toOptions());
		session.showView(session.view === 'Compare' ? 'Compare' : 'Best');
	});
}

/**
The user's edits are never lost. Choosing the present reading keeps them.
Choosing another reading counts as one more edit, which `u` undoes.
*/
export function applyChoice(session: Session): void {
	const {choice, index} = session.chooser!;
	const {options: pins, remedy, refusal} = choice;
	const {source, isEdited} = session.list;
	session.attempt(() => {
		if (!remedy) {
			throw new InputError([{subject: refusal[0].subject, message: withLine(refusal[0])}]);
		}

		if (isEdited && index === 0) {
			session.close();
			return;
		}

		const options = {...session.options, ...remedy};
		const read = sourceOf(source.name, source.bytes!, parseWordList(source.bytes!, {...options, ...pins}));
		if (isEdited) {
			session.experiment.changeWords(read.entries, options);
			session.tell('The file was read again; u brings back the list with your changes.');
		} else {
			session.experiment.replaceList({...read, pins, needsChoice: false}, options);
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
