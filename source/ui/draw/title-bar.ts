import stringWidth from 'string-width';
import type {Hint} from '../state/keys.js';
import {fittingHints} from './footer.js';
import {fit, spread} from './text.js';
import {theme} from './theme.js';

/** What the view is doing. It stands out unless it is running. */
export type Activity = {readonly text: string; readonly isRunning: boolean};

export type Title = {
	/** The list's name, and what follows it directly. */
	readonly name: string;
	readonly suffix: string;
	/** These are left out if room is short. */
	readonly facts: readonly string[];
	readonly seed: number;
};

const drawActivity = ({text, isRunning}: Activity): string => (isRunning ? text : theme.tile(text));

export function titleLine({name, suffix, facts, seed}: Title, activity: Activity, width: number): string {
	const seedText = ` · seed ${seed}`;
	const room = width - 'evocross · '.length - suffix.length - seedText.length - activity.text.length - 2;
	const shownName = fit(name, room, 'middle');
	const factsText = facts.map((fact) => ` · ${fact}`).join('');
	const shownFacts = stringWidth(shownName) + factsText.length <= room ? factsText : '';
	const left = `${theme.heading('evocross')} · ${shownName}${suffix}${shownFacts}${seedText}`;
	return spread(left, drawActivity(activity), width);
}

const lessonHints: readonly Hint[] = [
	{label: 'enter', text: 'next', rank: 0},
	{label: 'backspace', text: 'back', rank: 1},
	{label: '?', text: 'keys', rank: 3},
	{label: 'q', text: 'quit', rank: 2},
];

const awayHints: readonly Hint[] = [
	{label: 'esc', text: 'back to this step', rank: 0},
	{label: 'enter', text: 'next', rank: 1},
];

/** On a small screen the caption covers the footer, so the lesson's keys stand here. */
export function lessonTitleLine(label: string, isAway: boolean, activity: Activity, width: number): string {
	const left = theme.heading(label);
	const room = width - label.length - activity.text.length - 4;
	const hints = fittingHints(isAway ? awayHints : lessonHints, room);
	return spread(left, `${hints}  ${drawActivity(activity)}`, width);
}
