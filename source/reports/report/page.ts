import {densityFormula, fitnessFormula, mostWordsFormula} from '../../evolution/fitness.js';
import {settingsOf, type SearchOptions} from '../../run/task.js';
import {formatDocument} from '../../text/markup.js';
import {formatHtmlTable} from '../../text/table.js';
import {counted} from '../../text/phrases.js';
import {definitions, describeSettings, safe, style} from '../parts.js';
import type {Group, RunRecord, Unread} from './summary.js';
import {groupColumns} from './tables.js';

type Report = {
	readonly source: string;
	readonly options: SearchOptions;
	readonly records: ReadonlyArray<RunRecord | Unread>;
	readonly groups: readonly Group[];
};

export function formatReportPage({source, options, records, groups}: Report, figures: string): string {
	const settings = settingsOf(options);
	const unsolved = records.filter((record) => !('solved' in record && record.solved));
	const failures = unsolved.map((record) => {
		const cause = 'error' in record ? ` could not be read: ${safe(record.error)}` : '';
		return `<li>${safe(record.file)}${cause}</li>`;
	});
	const partialFitness = settings.partial ? [['For a list too long to fit', mostWordsFormula] as const] : [];
	const title = 'Evolving crosswords: statistics';
	return formatDocument({
		title,
		style,
		body: `<h1>${title}</h1>
<p>${records.length - unsolved.length} of ${counted(records.length, 'list')} solved, as judged by the rule checker.</p>
${failures.length > 0 ? `<p>Not solved:</p>\n<ul>${failures.join('\n')}</ul>` : ''}
<h2>Settings</h2>
${definitions([
	['Lists', source],
	...describeSettings(options),
	['Polish', `until ${counted(settings.polish, 'generation')} bring nothing`],
	['Time limit', options.timeLimit === undefined ? 'none' : `${options.timeLimit} s a list`],
	['Generations', options.generations === undefined ? 'no limit' : `at most ${options.generations}`],
])}
<h2>Fitness</h2>
${definitions([['Fitness', fitnessFormula], ...partialFitness, ['Density', densityFormula]])}
<p>Higher is fitter. Joined letters are those of the words that are part of the crossword. The footprint is the
number of cells that hold a joined letter or border on one. Once an easy list has an answer, the tuned algorithm starts afresh
and selects by density. Every figure here is fitness all the same.</p>
<h2>Results by number of words</h2>
${formatHtmlTable(groupColumns, groups)}
<p>Each figure is a mean over the lists of that size: fitness over all of them, the rest over the solved ones.
The answer is the valid crossword with most crossings in the whole run. The final generation can be below it, where
children replace their parents or a stalled population starts afresh.</p>
<h2>Plots</h2>
${figures}`,
	});
}
