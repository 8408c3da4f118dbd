// What `report` and `compare` both write: a folder with a page, its plots and a CSV of the runs.
import type {Plots} from '../reports/report/plots.js';
import {within} from '../system/paths.js';
import {Inputs, writeFile} from '../system/write.js';

type Findings = {readonly plots: Plots; readonly csv: string; readonly pageWith: (figures: string) => string};

/** Gives the page's path. */
export async function writeFindings(
	folder: string,
	{plots, csv, pageWith}: Findings,
	lists: readonly string[],
): Promise<string> {
	// Loaded on demand, so that nothing else pays for the plotting library.
	const {drawLinePlot} = await import('../reports/line-plot.js');
	const pictures = plots.map(([name, plot]) => [`${name}.svg`, drawLinePlot(plot)]);
	const figures = pictures.map(([, svg]) => `<figure>${svg}</figure>`).join('\n');
	const inputs = new Inputs(lists);
	for (const [name, text] of [['runs.csv', csv], ...pictures, ['index.html', pageWith(figures)]]) {
		writeFile(within(folder, name), text, inputs);
	}

	return within(folder, 'index.html');
}
