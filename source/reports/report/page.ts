import {fitnessFormula, mostWordsFormula} from '../../evolution/fitness/crossword.js';
import {densityFormula} from '../../evolution/fitness/density.js';
import {penaltiesFormula} from '../../evolution/fitness/penalties.js';
import {isOwn} from '../../evolution/own/names.js';
import {mostCourseWords, mostPolish, polishPerWord} from '../../evolution/polish.js';
import type {Settings} from '../../evolution/settings.js';
import {settingsOf, type SearchOptions} from '../../run/task.js';
import {formatDocument} from '../../text/markup.js';
import {formatHtmlTable} from '../../text/table.js';
import {counted} from '../../text/phrases.js';
import {definitions, describeSettings, safe, style, trialsNote} from '../parts.js';
import type {Group, RunRecord, Unread} from './summary.js';
import {caveatsOn, groupColumns} from './tables.js';

type Report = {
	readonly source: string;
	readonly options: SearchOptions;
	readonly records: ReadonlyArray<RunRecord | Unread>;
	readonly groups: readonly Group[];
};

const causeOf = (record: RunRecord | Unread): string =>
	'error' in record ? `could not be read: ${record.error}` : record.cause!;

function describeFitness(settings: Settings): string {
	if (isOwn(settings.fitness)) {
		return `<p>The fitness is what ${safe(settings.fitness)} returns. Higher is fitter.</p>`;
	}

	if (!settings.repairs) {
		return `${definitions([['Fitness', penaltiesFormula(settings.weights)]])}
<p>Higher is fitter. Each name stands for the number of violations of that kind, as the rule checker counts them.</p>`;
	}

	const partialFitness = settings.partial ? [['For a list too long to fit', mostWordsFormula] as const] : [];
	return `${definitions([['Fitness', fitnessFormula], ...partialFitness, ['Density', densityFormula]])}
<p>Higher is fitter. Joined letters are those of the words that are part of the crossword. The footprint is the
number of cells that hold a joined letter or border on one. Once an easy list has an answer, the tuned algorithm starts afresh
and selects by density. The tables and plots still show fitness, so the highest fitness can fall then.</p>`;
}

function describePolish(options: SearchOptions): string {
	const rule = `until ${counted(settingsOf(options).polish, 'generation')} bring nothing better`;
	const growsWithList = options.polish === undefined && !options.partial;
	const growth = `, and ${polishPerWord} more for each word over ${mostCourseWords}, up to ${mostPolish}`;
	return growsWithList ? rule + growth : rule;
}

export function formatReportPage({source, options, records, groups}: Report, figures: string): string {
	const settings = settingsOf(options);
	const unsolved = records.filter((record) => !('solved' in record && record.solved));
	const failures = unsolved.map((record) => `<li>${safe(record.file)}: ${safe(causeOf(record))}</li>`);
	const title = 'Evolving crosswords: statistics';
	return formatDocument({
		title,
		style,
		body: `<h1>${title}</h1>
<p>${records.length - unsolved.length} of ${counted(records.length, 'list')} solved, as judged by the rule checker.</p>
${failures.length > 0 ? '<p><a href="#not-solved">The last section</a> gives the cause of each failure.</p>' : ''}
<h2>Settings</h2>
${definitions([
	['Lists', source],
	...describeSettings(options),
	['Polish', describePolish(options)],
	['Time limit', options.timeLimit === undefined ? 'none' : `${options.timeLimit} s a list`],
	['Generations', options.generations === undefined ? 'no limit' : `at most ${options.generations}`],
])}
<h2>Fitness</h2>
${describeFitness(settings)}
<h2>Results by number of words</h2>
${formatHtmlTable(groupColumns(groups), groups)}
<p>Each figure is a mean over the lists with that number of words. The final mean and best fitness cover all those lists.
The other columns cover only the solved ones.</p>
${caveatsOn(records)
	.map((caveat) => `<p>${safe(caveat)}</p>`)
	.join('\n')}
<p>The answer is the best valid crossword of the whole run: the one with most words, then ${isOwn(settings.fitness) ? 'the highest fitness, then ' : ''}most crossings, then the smallest area. It may come from an
earlier generation, so its fitness can be above or below the final generation's best.</p>
<h2>Plots</h2>
${figures}
<p>In the last plot, a run that has ended keeps its final fitness. The layout kept so far is the answer, or until there is one,
the best layout that is not valid. ${trialsNote(options)} <a href="runs.csv">runs.csv</a> has every run, and
<a href="generations.csv">generations.csv</a> how each one went.</p>
${failures.length > 0 ? `<h2 id="not-solved">Not solved</h2>\n<ul>${failures.join('\n')}</ul>` : ''}`,
	});
}
