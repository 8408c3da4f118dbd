// The lines under the chart of the first screen: which layout the grid is, and where the run stands.
import {sizeLabel} from '../../crossword/size.js';
import {polishLeft} from '../../evolution/generation.js';
import type {Run} from '../../run/run.js';
import type {Search} from '../../run/search.js';
import {counted} from '../../text/phrases.js';
import type {Previous} from '../state/experiment.js';
import type {Scene} from '../state/scene.js';
import {explanationOf, type Explanation} from './no-crossword.js';
import {strokeSamples} from './plot.js';
import {fit, wrap, wrapFirstFitting} from './text.js';
import {theme} from './theme.js';

/** What the status tells of, beside the scene. */
export type Standing = {
	readonly search: Search;
	readonly previous: Previous | undefined;
	readonly notices: readonly string[];
	/** The last line that a user's operator has printed. */
	readonly printed: string | undefined;
	/** A lesson asks the class what to change, so the screen must not say it. */
	readonly givesAdvice: boolean;
};

/** `Generation 7`: the run's, or that of the earlier best on screen. */
export function headline({run, recalled}: Scene): string {
	const place = recalled ? ` ◀ best ${recalled.ordinal} of ${run.bests.at(-1)!.ordinal}` : '';
	return theme.heading(`Generation ${recalled?.born ?? run.generation.number}`) + place;
}

/** A message that must be read whole. It is missing while the run goes on, and after a success. */
export function failureLines(standing: Standing, width: number, mostLines: number): string[] | undefined {
	const explanation = explanationOf(standing.search);
	if (!explanation) {
		return undefined;
	}

	const before = beforeLines(standing, width);
	const lines = [...before, ...wrapFirstFitting(versionsOf(explanation, standing), width, mostLines - before.length)];
	return [...lines, ...printedLines(standing, width)].slice(0, mostLines);
}

/** The longest first. */
function versionsOf({cause, shortCause, advice}: Explanation, {search, givesAdvice}: Standing): string[] {
	const wordKeys = search.impossible ? ', or a or d to change the words' : '';
	const keys = search.fault ? '' : `Press o for the settings${wordKeys}.`;
	const endings = givesAdvice ? [`${advice} ${keys}`, advice] : [''];
	const versions = [cause, shortCause].flatMap((start) => endings.map((ending) => `${start} ${ending.trim()}`.trim()));
	return [...versions, shortCause];
}

/** Where room is short, the lines that only add detail give way. */
export function statusLines(scene: Scene, standing: Standing, width: number, mostLines: number): string[] {
	const {previous, notices} = standing;
	const [what, detail] = describeGrid(scene, standing.search).map((sentence) => fit(sentence, width));
	const before = beforeLines(standing, width);
	const printed = printedLines(standing, width);
	const comparison = previous ? [fit(`  ${describeResult(previous.run)}`, width)] : [];
	const needed = [...before, what, ...printed];
	const lead = notices.length > 1 ? `${notices.length} notices (see ?)` : 'Notice';
	const notice = notices.length > 0 ? wrap(`${lead}: ${notices[0]}`, width, Math.min(mostLines - 1, 2)) : [];

	const kept = new Set([...notice, ...comparison, detail].slice(0, mostLines - needed.length));
	return [...before, ...comparison, what, detail, ...notice, ...printed].filter(
		(line) => needed.includes(line) || kept.has(line),
	);
}

/** The dotted line always needs its name. */
const beforeLines = ({previous}: Standing, width: number): string[] =>
	previous ? [fit(`${strokeSamples.dotted} before: ${previous.label}`, width)] : [];

const printedLines = ({printed}: Standing, width: number): string[] =>
	printed === undefined ? [] : [fit(`Printed: ${printed}`, width)];

/** Two sentences that each fit the narrowest panel. */
function describeGrid({run, recalled, snapshot, isFinal}: Scene, search: Search): [string, string] {
	if (recalled) {
		return ['An earlier best of this run.', '→ goes forward, s saves this one.'];
	}

	if (search.trial && !isFinal) {
		return describeTrial(search);
	}

	if (!snapshot.verdict.valid) {
		return [describeFittest(run), describeProgress(run)];
	}

	const valid = run.hasJoinedAll
		? `Valid since generation ${run.firstValid}.`
		: `Valid, with ${counted(snapshot.strays.length, 'word')} left out.`;
	return [valid, isFinal ? 'This is the best of the run.' : describePolish(run)];
}

const describePolish = ({generation, settings}: Run): string =>
	generation.restarted
		? 'All start anew, for a better one.'
		: `Seeking a better one: ${polishLeft(generation, settings)} to go.`;

function describeFittest({generation, settings}: Run): string {
	if (generation.number > 0) {
		return 'The fittest of this generation.';
	}

	return settings.start ? 'Your saved answer.' : `The fittest of ${settings.population} random tries.`;
}

function describeProgress({generation, settings, restarts}: Run): string {
	if (generation.restarted) {
		return 'It was stuck, so all start anew.';
	}

	const {lacking} = generation.population[0];
	const left = settings.repairs ? `${counted(lacking, 'more word')} to join` : `${counted(lacking, 'violation')} left`;
	return `${left}${restarts > 0 ? `; ${counted(restarts, 'restart')}` : ''}.`;
}

function describeTrial({trial, fallback, run}: Search): [string, string] {
	if (trial?.of === 'words') {
		return ['Trying these words.', 'If they fail, more are drawn.'];
	}

	const hasWorked = fallback && fallback.settings.size.rows > run.settings.size.rows;
	return [`Trying ${sizeLabel(run.settings.size)}.`, hasWorked ? `${sizeLabel(fallback.settings.size)} worked.` : ''];
}

/** It stands under the name of the run before. */
function describeResult({firstValid, generation, answer}: Run): string {
	if (firstValid !== undefined) {
		return `valid at ${firstValid}, ${counted(answer.verdict.crossings, 'crossing')}`;
	}

	// A run does not start while the Compare view is open.
	return generation.number === 0 ? 'not run' : `not valid after ${counted(generation.number, 'generation')}`;
}
