// What the pages of `report` and `compare` share.
import {penaltiesFormula} from '../evolution/fitness/penalties.js';
import {describeSelection} from '../evolution/selection/index.js';
import {algorithmOf, settingsOf, type SearchOptions} from '../run/task.js';
import {ruleFlags} from '../answers/answer.js';
import {isolated} from '../text/markup.js';
import {printable} from '../text/escape.js';

export type Definition = readonly [term: string, value: string | number];

export const style = `
body { max-width: 720px; margin: 2em auto; padding: 0 1em; font: 15px/1.45 Helvetica, Arial, sans-serif; color: #000; background: #fff; }
h2 { break-after: avoid; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0.2em 1.5em; }
dd { margin: 0; overflow-wrap: anywhere; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; break-inside: avoid; }
th, td { padding: 0.2em 0.5em; text-align: right; vertical-align: bottom; border-bottom: 1px solid #ccc; }
th.text, td.text { text-align: left; }
th { border-color: #000; }
figure { margin: 1.5em 0; break-inside: avoid; }
`;

export const safe = (text: string | number): string => isolated(printable(String(text)));

export const definitions = (pairs: readonly Definition[]): string =>
	`<dl>\n${pairs.map(([term, value]) => `<dt>${term}</dt><dd>${safe(value)}</dd>\n`).join('')}</dl>`;

export function trialsNote({size, pick}: SearchOptions, varied?: string): string {
	const hasTrials = size === 'auto' || pick !== undefined || varied === 'size' || varied === 'pick';
	return hasTrials
		? 'Under --size auto or --pick, a run may try several grids or sets of words. Generations and children are counted through all the tries, and the fitness falls when a new one starts.'
		: '';
}

export function describeSettings(options: SearchOptions): Definition[] {
	const {weights} = settingsOf(options);
	const {population, fitness, selection, elite, crossover, crossoverRate, mutation, mutationRate, restarts} =
		algorithmOf(options);
	return [
		['Rules', ruleFlags(options) || 'the course’s'],
		['Seed', options.seed],
		['Population', population],
		['Fitness', fitness === 'penalties' ? `penalties: ${penaltiesFormula(weights)}` : fitness],
		['Selection', `${selection}. ${describeSelection(selection)}`],
		['Elite', elite],
		['Crossover', crossover],
		['Crossover rate', crossoverRate],
		['Mutation', mutation],
		['Mutation rate', mutationRate],
		['Restarts', restarts ? 'yes' : 'no'],
	];
}
