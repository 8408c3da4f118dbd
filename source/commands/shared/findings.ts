// What `report` and `compare` both write: a folder with a page, its plots and two CSV files.
import type {Plots} from '../../reports/report/plots.js';
import {pathIn} from '../../system/paths.js';
import {Inputs, writeFile} from '../../system/write.js';

type Findings = {
	readonly plots: Plots;
	readonly runs: string;
	readonly generations: string;
	readonly pageWith: (figures: string) => string;
};

/** Gives the page's path. */
export async function writeFindings(
	folder: string,
	{plots, runs, generations, pageWith}: Findings,
	filesRead: readonly string[],
): Promise<string> {
	// Loaded on demand, so that nothing else pays for the plotting library.
	const {drawLinePlot} = await import('../../reports/line-plot.js');
	const pictures = plots.map(([name, plot]) => [`${name}.svg`, drawLinePlot(plot)]);
	const figures = pictures.map(([, svg]) => `<figure>${svg}</figure>`).join('\n');
	const tables = Object.entries({runs, generations}).map(([name, csv]) => [`${name}.csv`, csv]);
	const inputs = new Inputs(filesRead);
	for (const [name, text] of [...tables, ...pictures, ['index.html', pageWith(figures)]]) {
		writeFile(pathIn(folder, name), text, inputs);
	}

	return pathIn(folder, 'index.html');
}
