// The settings that the view can change, each by the name of its flag. They are text, and are read as flags are.
import {longestSide, shortestSide} from '../../crossword/size.js';
import {crossovers} from '../../evolution/crossover/index.js';
import {mutations} from '../../evolution/mutation/index.js';
import {describeSelection, selections, type Selection} from '../../evolution/selection/index.js';
import {presets, type Algorithm, type PresetName} from '../../evolution/settings.js';
import {algorithmOf, largestGrid, type SearchOptions} from '../../run/task.js';

export type SettingName = keyof Algorithm | 'size' | 'partial' | 'generations' | 'preset';
export type SettingTexts = Record<SettingName, string>;

export type SettingRow = {
	readonly name: SettingName;
	readonly label: string;
	/** What the arrows go through. */
	readonly steps: readonly string[];
	/** A number may be typed, and the arrows stop at its ends. */
	readonly isNumber?: boolean;
	readonly meaning: (text: string) => string;
};

export const noLimit = 'none';

const numbers = (...steps: ReadonlyArray<number | string>): Pick<SettingRow, 'steps' | 'isNumber'> => ({
	steps: steps.map(String),
	isNumber: true,
});
const rates = numbers(0, 0.1, 0.2, 0.3, 0.5, 0.7, 0.9, 1);
const squares = Array.from(
	{length: longestSide - shortestSide + 1},
	(_, step) => `${shortestSide + step}x${shortestSide + step}`,
);
const schemes = Object.keys(selections).flatMap((name) =>
	name === 'tournament' ? ['tournament:2', name, 'tournament:7'] : name,
);

const operators = (table: Record<string, {does: string}>): Pick<SettingRow, 'steps' | 'meaning'> => ({
	steps: Object.keys(table),
	meaning: (text) => table[text].does,
});

export const settingRows: readonly SettingRow[] = [
	{
		name: 'population',
		label: 'population',
		...numbers(2, 4, 8, 16, 32, 64, 100, 128, 256, 512, 1000),
		meaning: () => 'Individuals in a generation.',
	},
	{
		name: 'crossoverRate',
		label: 'crossover rate',
		...rates,
		meaning: () => 'The chance that crossover is tried on a child. 0 turns it off.',
	},
	{
		name: 'mutationRate',
		label: 'mutation rate',
		...rates,
		meaning: () => 'The chance that a child is mutated. 0 turns mutation off.',
	},
	{
		name: 'elite',
		label: 'elite',
		...numbers(0, 1, 2, 4, 7, 16, 32, 64),
		meaning: () => 'So many of the fittest live on unchanged.',
	},
	{name: 'selection', label: 'selection', steps: schemes, meaning: (text) => describeSelection(text as Selection)},
	{name: 'crossover', label: 'crossover', ...operators(crossovers)},
	{name: 'mutation', label: 'mutation', ...operators(mutations)},
	{
		name: 'restarts',
		label: 'restarts',
		steps: ['no', 'yes'],
		meaning: () => 'Whether a population that has stalled is scattered afresh.',
	},
	{
		name: 'preset',
		label: 'preset',
		steps: Object.keys(presets),
		meaning: () => 'Sets the whole algorithm: tuned for speed, or the GA that a student writes first.',
	},
	{
		name: 'generations',
		label: 'generation limit',
		...numbers(noLimit, 10, 30, 100, 300, 1000, 3000, 10_000),
		meaning: () => 'The run stops after so many generations.',
	},
	{
		name: 'size',
		label: 'grid size',
		...numbers('auto', ...squares),
		meaning: () => 'Columns x rows, 5 to 30 a side. Below 5 is auto, the smallest square found.',
	},
	{
		name: 'partial',
		label: 'leave words out',
		steps: ['no', 'yes'],
		meaning: () => 'Whether to place as many words as fit, instead of all or none.',
	},
];

const textOf = (value: string | number | boolean): string =>
	typeof value === 'boolean' ? (value ? 'yes' : 'no') : String(value);

export function algorithmTexts(algorithm: Algorithm): Record<keyof Algorithm, string> {
	const texts = Object.entries(algorithm).map(([name, value]) => [name, textOf(value)]);
	return Object.fromEntries(texts) as Record<keyof Algorithm, string>;
}

export function textsOf(options: SearchOptions): SettingTexts {
	const {columns, rows} = largestGrid(options);
	return {
		...algorithmTexts(algorithmOf(options)),
		size: options.size === 'auto' ? 'auto' : `${columns}x${rows}`,
		partial: textOf(options.partial ?? false),
		generations: textOf(options.generations ?? noLimit),
		preset: options.preset ?? 'tuned',
	};
}

/** Whether a setting is just what the preset makes it. */
export function isPreset(name: SettingName, texts: SettingTexts): boolean {
	const usual: Partial<SettingTexts> = algorithmTexts(presets[texts.preset as PresetName]);
	return texts[name] === usual[name];
}

/**
`elite 0, preset textbook`: what sets these options apart from the others.
A change of preset stands for all that it brings.
*/
export function labelOf(options: SearchOptions, others: SearchOptions): string {
	const [own, theirs] = [textsOf(options), textsOf(others)];
	const isTelling = (name: SettingName): boolean => {
		const belongsToPreset = own.preset !== theirs.preset && name in presets.tuned;
		return belongsToPreset ? !isPreset(name, own) : own[name] !== theirs[name];
	};

	const rows = settingRows.filter(({name}) => isTelling(name));
	return rows.map(({name, label}) => `${label} ${own[name]}`).join(', ');
}
