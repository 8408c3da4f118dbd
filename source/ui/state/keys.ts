// One table makes the key handler, the footer and the help.
import type {Session} from './session.js';

type Binding = {
	/** The action for each key, by the name that `useKeys` gives it. */
	readonly actions: Record<string, (session: Session) => void>;
	readonly label: string;
	readonly help: string;
	/** The footer's word for it. Lower ranks are the last to go when the footer is short of room. */
	readonly hint?: {readonly text: string; readonly rank: number};
	/** Acts once when held down. */
	readonly once?: boolean;
};

/* eslint-disable @stylistic/object-curly-newline, @typescript-eslint/no-confusing-void-expression, @typescript-eslint/naming-convention -- It reads as a table. */
export const bindings: readonly Binding[] = [
	{label: 'space', help: 'pause or resume (also p)', hint: {text: 'pause', rank: 1}, actions: {' ': s => s.togglePause(), p: s => s.togglePause()}},
	{label: 'n', help: 'step one generation', hint: {text: 'step', rank: 2}, actions: {n: s => s.step()}},
	{label: 'r', help: 'reseed: start with a new seed', hint: {text: 'reseed', rank: 1}, actions: {r: s => s.restart(s.host.newSeed())}},
	{label: 'R', help: 'replay the same seed', hint: {text: 'replay', rank: 4}, actions: {R: s => s.restart(s.run.settings.seed)}},
	{label: 's', help: 'save the grid on screen', hint: {text: 'save', rank: 1}, once: true, actions: {s: s => s.write('save')}},
	{label: 'e', help: 'export it as a worksheet', hint: {text: 'export', rank: 4}, once: true, actions: {e: s => s.write('export')}},
	{label: '+/-', help: 'faster (also =), slower', hint: {text: 'speed', rank: 2}, actions: {'+': s => s.changePace(1), '=': s => s.changePace(1), '-': s => s.changePace(-1)}},
	{label: '←/→', help: 'earlier and later best grids', hint: {text: 'history', rank: 3}, actions: {left: s => s.recall(-1), right: s => s.recall(1)}},
	{label: '↑/↓', help: 'choose a word or individual', actions: {up: s => s.select(-1), down: s => s.select(1)}},
	{label: '[/]', help: 'previous, next list of a folder', actions: {'[': s => s.changeList(-1), ']': s => s.changeList(1)}},
	{label: 'tab', help: 'next view (shift+tab: back)', hint: {text: 'view', rank: 1}, actions: {tab: s => s.changeView(1), 'shift+tab': s => s.changeView(-1)}},
	{label: '?', help: 'show or hide this help', hint: {text: 'help', rank: 0}, actions: {'?': s => showHelp(s, !s.helpShown), escape: s => showHelp(s, false)}},
	{label: 'ctrl+z', help: 'suspend; fg brings it back', actions: {'ctrl+z': s => s.host.suspend()}},
	{label: 'q', help: 'quit (also ctrl+c)', hint: {text: 'quit', rank: 0}, actions: {q: s => s.player.stop(), 'ctrl+c': s => s.player.stop()}},
];
/* eslint-enable @stylistic/object-curly-newline, @typescript-eslint/no-confusing-void-expression, @typescript-eslint/naming-convention */

function showHelp(session: Session, shown: boolean): void {
	session.helpShown = shown;
}

export function press(session: Session, key: string, held: boolean): void {
	const binding = bindings.find(({actions}) => Object.hasOwn(actions, key));
	if (binding && !(binding.once && held)) {
		session.message = undefined;
		binding.actions[key](session);
		session.player.wake();
		session.redraw();
	}
}
