// One table for each mode makes the key handler, the footer and the help.
import type {Key} from '../key-decoder.js';
import {addTyped, applyChoice, applyPanel, drop, reload, undo} from './editing.js';
import type {Mode} from './mode.js';
import type {Session} from './session.js';
import {viewNames} from './view-names.js';

type Binding = {
	/** The action for each key, by the name that the decoder gives it. */
	readonly actions: Record<string, (session: Session) => void>;
	readonly label: string;
	readonly help?: string;
	/** The footer's word for it, when it is worth offering. */
	readonly hint?: (session: Session) => string | false;
	/** Lower ranks are the last to go when the footer is short of room. `list` keys are offered beside the tabs. */
	readonly rank?: number | 'list';
	/** Acts once when held down. */
	readonly once?: boolean;
	/** Works while the list has too few words for a run. */
	readonly always?: boolean;
};

/** A refused list has no run to go back to. */
function leaveChooser(session: Session): void {
	if (session.hasRun) {
		session.close();
	}
}

const isOver = (session: Session): boolean => session.search.ending !== undefined;

function hintForSpace(session: Session): string | false {
	if (session.search.canPolishFurther) {
		return 'search more';
	}

	return !isOver(session) && (session.player.paused ? 'resume' : 'pause');
}

/* eslint-disable @typescript-eslint/no-confusing-void-expression, @typescript-eslint/naming-convention -- They read as tables. */
const runBindings: readonly Binding[] = [
	{
		label: 'space',
		help: 'pause, or go on (also p)',
		rank: 1,
		hint: hintForSpace,
		actions: {' ': (s) => s.togglePause(), p: (s) => s.togglePause()},
	},
	{label: 'n', help: 'step one generation', rank: 2, hint: (s) => !isOver(s) && 'step', actions: {n: (s) => s.step()}},
	{
		label: 'r',
		help: 'new seed; R keeps the same seed',
		rank: 1,
		hint: () => 'new seed',
		actions: {r: (s) => s.experiment.reseed(s.host.newSeed())},
	},
	{label: 'R', rank: 5, hint: () => 'replay', actions: {R: (s) => s.experiment.replay()}},
	{
		label: 'PgDn',
		help: 'step; PgUp goes back (clickers)',
		actions: {pagedown: (s) => (s.scene.recalled ? s.recall(1) : s.step()), pageup: (s) => s.recall(-1)},
	},
	{
		label: '+/-',
		help: 'faster (also =), slower',
		rank: 3,
		hint: (s) => !isOver(s) && 'speed',
		actions: {
			'+': (s) => s.player.changePace(1),
			'=': (s) => s.player.changePace(1),
			'-': (s) => s.player.changePace(-1),
		},
	},
	{
		label: '←/→',
		help: 'earlier and later best grids',
		rank: 4,
		hint: (s) => s.stage.earlierBests.length > 0 && 'history',
		actions: {left: (s) => s.recall(-1), right: (s) => s.recall(1)},
	},
	{
		label: 's',
		help: 'save the grid of the Best view',
		rank: 1,
		hint: () => 'save',
		once: true,
		actions: {s: (s) => s.write('save')},
	},
	{
		label: 'e',
		help: 'export it as a worksheet',
		rank: 1,
		hint: (s) => s.scene.snapshot.verdict.valid && 'export',
		once: true,
		actions: {e: (s) => s.write('export')},
	},
	{
		label: 'a',
		help: 'add words, typed or pasted',
		rank: 'list',
		hint: () => 'add',
		always: true,
		actions: {a: (s) => s.openLine()},
	},
	{
		label: 'd',
		help: 'drop the chosen word',
		rank: 'list',
		hint: (s) => (s.hasRun ? s.view === 'Words' : s.list.items.length > 0) && 'drop',
		always: true,
		actions: {d: drop},
	},
	{
		label: 'u',
		help: 'undo a change',
		rank: 'list',
		hint: (s) => s.experiment.canUndo && 'undo',
		always: true,
		actions: {u: undo},
	},
	{
		label: 'o',
		help: 'settings and operators',
		rank: 'list',
		hint: () => 'settings',
		actions: {o: (s) => s.openPanel()},
	},
	{
		label: 'l',
		help: 'load your operator files again',
		rank: 1,
		hint: (s) => s.options.own !== undefined && 'reload',
		actions: {l: reload},
	},
	{label: 'i', help: 'preview how the list is read', actions: {i: (s) => s.openChooser()}},
	{label: '↑/↓', help: 'choose a word or individual', actions: {up: (s) => s.select(-1), down: (s) => s.select(1)}},
	{
		label: '[/]',
		help: 'previous, next list of a folder',
		rank: 3,
		hint: (s) => s.experiment.lists.length > 1 && 'list',
		always: true,
		actions: {'[': (s) => s.changeList(-1), ']': (s) => s.changeList(1)},
	},
	{
		label: '1–5',
		help: 'go to a view (also tab)',
		actions: {
			tab: (s) => s.changeView(1),
			'shift+tab': (s) => s.changeView(-1),
			...Object.fromEntries(viewNames.map((name, place) => [place + 1, (s: Session) => s.showView(name)])),
		},
	},
	{
		label: '?',
		help: 'show or hide this help',
		rank: 0,
		hint: (s) => (s.mode.name === 'help' ? 'back' : 'help'),
		always: true,
		actions: {'?': (s) => s.toggleHelp(), escape: (s) => s.goBack()},
	},
	{label: 'ctrl+z', help: 'suspend; fg brings it back', actions: {}},
	{
		label: 'q',
		help: 'quit (also ctrl+c)',
		rank: 0,
		hint: () => 'quit',
		always: true,
		actions: {q: (s) => s.player.stop()},
	},
];

/** In the Compare view these stand in for the run's keys of the same labels. */
const raceBindings: readonly Binding[] = [
	{
		label: 'space',
		rank: 1,
		hint: (s) => !s.race!.difference && (s.race!.isRunning ? 'pause' : 'resume'),
		actions: {' ': (s) => s.race!.togglePause(), p: (s) => s.race!.togglePause()},
	},
	{label: 'n', rank: 2, hint: (s) => !s.race!.difference && 'one seed', actions: {n: (s) => s.race!.allowOneSeed()}},
	{label: 'PgDn', actions: {pagedown: (s) => s.race!.allowOneSeed()}},
	{label: '+/-', actions: {}},
	{label: '←/→', actions: {}},
];

/** The lesson's clicker works in a dialog too. Enter and Backspace belong to the dialog there. */
const clickerBinding: Binding = {
	label: 'PgDn',
	actions: {pagedown: (s) => s.changeStep(1), pageup: (s) => s.changeStep(-1)},
};

const lessonBinding: Binding = {
	label: 'PgDn',
	help: 'next step; PgUp goes back',
	always: true,
	actions: {...clickerBinding.actions, enter: (s) => s.changeStep(1), backspace: (s) => s.changeStep(-1)},
};

const lineBindings: readonly Binding[] = [
	{label: 'enter', rank: 0, hint: () => 'add', actions: {enter: addTyped}},
	{label: 'esc', rank: 0, hint: () => 'close', actions: {escape: (s) => s.close()}},
	{label: 'ctrl+u', rank: 1, hint: () => 'clear', actions: {}},
];

const panelBindings: readonly Binding[] = [
	{
		label: '↑/↓',
		rank: 0,
		hint: () => 'choose',
		actions: {up: (s) => s.panel!.move(-1), down: (s) => s.panel!.move(1), tab: (s) => s.panel!.move(1)},
	},
	{
		label: '←/→',
		rank: 0,
		hint: () => 'change, or type a value',
		actions: {
			left: (s) => s.panel!.turn(-1),
			right: (s) => s.panel!.turn(1),
			'-': (s) => s.panel!.turn(-1),
			'+': (s) => s.panel!.turn(1),
			' ': (s) => s.panel!.turn(1),
		},
	},
	{label: 'enter', rank: 0, hint: () => 'run again', actions: {enter: applyPanel, o: applyPanel}},
	{label: 'esc', rank: 0, hint: () => 'cancel', actions: {escape: (s) => s.close()}},
	{label: 'q', rank: 0, hint: () => 'quit', actions: {q: (s) => s.player.stop()}},
];

const chooserBindings: readonly Binding[] = [
	{
		label: '←/→',
		rank: 0,
		hint: (s) => s.chooser!.choices.length > 1 && 'other readings',
		actions: {
			left: (s) => s.chooser!.move(-1),
			up: (s) => s.chooser!.move(-1),
			right: (s) => s.chooser!.move(1),
			down: (s) => s.chooser!.move(1),
		},
	},
	{
		label: 'enter',
		rank: 0,
		hint: (s) => s.chooser!.choice.remedy !== undefined && 'start',
		actions: {enter: applyChoice},
	},
	{label: 'esc', rank: 0, hint: (s) => s.hasRun && 'cancel', actions: {escape: leaveChooser, i: leaveChooser}},
	{label: 'q', rank: 0, hint: () => 'quit', actions: {q: (s) => s.player.stop()}},
];

const everywhere: Binding = {label: '', actions: {'ctrl+c': (s) => s.player.stop(), 'ctrl+z': (s) => s.host.suspend()}};
/* eslint-enable @typescript-eslint/no-confusing-void-expression, @typescript-eslint/naming-convention */

const dialogBindings: Partial<Record<Mode['name'], readonly Binding[]>> = {
	typing: lineBindings,
	settings: panelBindings,
	preview: chooserBindings,
};

const withStandIns = (bindings: readonly Binding[], standIns: readonly Binding[]): Binding[] =>
	bindings.map((binding) => standIns.find(({label}) => label === binding.label) ?? binding);

/** The keys that do something now. */
function bindingsOf({mode, lesson, race, hasRun}: Session): readonly Binding[] {
	const ofDialog = dialogBindings[mode.name];
	if (ofDialog) {
		return lesson ? [...ofDialog, clickerBinding] : ofDialog;
	}

	const standIns = [...(lesson ? [lessonBinding] : []), ...(race ? raceBindings : [])];
	return withStandIns(runBindings, standIns).filter(({always}) => always ?? hasRun);
}

export type Hint = {readonly label: string; readonly text: string; readonly rank?: number | 'list'};

/** For the footer: the keys that are worth offering now. */
export const hintsFor = (session: Session): Hint[] =>
	bindingsOf(session).flatMap(({label, hint, rank}) => {
		const text = hint?.(session);
		return text ? {label, text, rank} : [];
	});

/** For the help: every key, and what it does. */
export const helpOnKeys = (isLesson: boolean): Hint[] =>
	withStandIns(runBindings, isLesson ? [lessonBinding] : []).flatMap(({label, help}) =>
		help ? {label, text: help} : [],
	);

// The same keys on a Russian or Ukrainian keyboard.
const cyrillicKeys = 'йцукенгшщзхъїфыівапролдячсмить';
const latinKeys = 'qwertyuiop[]]assdfghjklzxcvbnm';

/** The letter on the key cap, whatever Caps Lock and the layout make of it. Only `R` differs from its small letter. */
function asTyped(name: string): string {
	const small = name.toLowerCase();
	const latin = small.length === 1 ? (latinKeys[cyrillicKeys.indexOf(small)] ?? small) : small;
	return latin === 'r' && name !== small ? 'R' : latin;
}

export function press(session: Session, key: Key, held: boolean): void {
	const name = asTyped(key.name);
	const binding = [everywhere, ...bindingsOf(session)].find(({actions}) => Object.hasOwn(actions, name));
	const field = session.line ?? session.panel;
	if (session.player.isStopped || (binding ? binding.once && held : !field)) {
		return;
	}

	session.clearMessage();
	if (binding) {
		session.attempt(() => {
			binding.actions[name](session);
		});
	} else {
		field?.type(key);
	}

	session.player.wake();
	session.redraw();
}
