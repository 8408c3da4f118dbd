import {fitnessFormula, mostWordsFormula} from '../../evolution/fitness.js';
import {settingsOf, type SearchOptions} from '../../run/task.js';
import {ruleFlags} from '../answer.js';
import {formatPage} from '../page.js';
import {counted, escapeMarkup, printable} from '../text.js';
import type {NamedPlot} from './plots.js';
import type {Group, RunRecord, Unread} from './summary.js';
import {formatHtmlTable} from './tables.js';

type Report = {
	readonly source: string;
	readonly options: SearchOptions;
	readonly records: ReadonlyArray<RunRecord | Unread>;
	readonly groups: readonly Group[];
	readonly plots: readonly NamedPlot[];
};

const style = `
body { max-width: 720px; margin: 2em auto; padding: 0 1em; font: 15px/1.45 Helvetica, Arial, sans-serif; color: #000; background: #fff; }
h2 { break-after: avoid; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0.2em 1.5em; }
dd { margin: 0; overflow-wrap: anywhere; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; break-inside: avoid; }
th, td { padding: 0.2em 0.5em; text-align: right; vertical-align: bottom; border-bottom: 1px solid #ccc; }
th { border-color: #000; }
figure { margin: 1.5em 0; break-inside: avoid; }
`;

const safe = (text: string | number): string => escapeMarkup(printable(String(text)));

const definitions = (pairs: ReadonlyArray<readonly [string, string | number]>): string =>
	`<dl>\n${pairs.map(([term, value]) => `<dt>${term}</dt><dd>${safe(value)}</dd>\n`).join('')}</dl>`;

export function formatReportPage({source, options, records, groups, plots}: Report): string {
	const settings = settingsOf(options);
	const unsolved = records.filter((record) => !('solved' in record && record.solved));
	const failures = unsolved.map((record) => {
		const cause = 'error' in record ? ` could not be read: ${safe(record.error)}` : '';
		return `<li>${safe(record.file)}${cause}</li>`;
	});
	const partialFitness = settings.partial ? [['For a list too long to fit', mostWordsFormula] as const] : [];
	const title = 'Evolving crosswords: statistics';
	return formatPage(
		title,
		style,
		`<h1>${title}</h1>
<p>${records.length - unsolved.length} of ${counted(records.length, 'list')} solved, as judged by the rule checker.</p>
${failures.length > 0 ? `<p>Not solved:</p>\n<ul>${failures.join('\n')}</ul>` : ''}
<h2>Settings</h2>
${definitions([
	['Lists', source],
	['Rules', ruleFlags(options) || 'the course’s'],
	['Seed', settings.seed],
	['Population', `${settings.population}; the fittest 7 in 16 breed, and their children replace all`],
	['Crossover rate', settings.crossoverRate],
	['Mutation rate', settings.mutationRate],
	['Polish', `until ${counted(settings.polish, 'generation')} bring nothing`],
	['Time limit', `${options.timeLimit} s a list`],
])}
<h2>Fitness</h2>
${definitions([['Fitness', fitnessFormula], ...partialFitness])}
<p>Higher is fitter. Joined letters are those of the words that are part of the crossword. The footprint is the
number of cells that hold a joined letter or border on one.</p>
<h2>Results by number of words</h2>
${formatHtmlTable(groups)}
<p>Each figure is a mean over the lists of that size: fitness over all of them, the rest over the solved ones.
The answer is the valid crossword with most crossings in the whole run. The final generation can be below it, because children replace
their parents and a stalled population starts afresh.</p>
<h2>Plots</h2>
${plots.map(({svg}) => `<figure>${svg}</figure>`).join('\n')}`,
	);
}
