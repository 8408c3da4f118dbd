// The rows of the settings. options/ declares what each of them takes and means.
import type {Row, Setting} from '../../options/option.js';
import type {Options} from '../../options/options.js';
import {settings} from '../../options/settings.js';
import {algorithmOf} from '../../run/task.js';
import {weightSettings} from '../../options/weights.js';

export type SettingRow = Setting & Row;

/** The preset comes first, since it sets the rows that follow it. */
const ofPreset = [
	'population',
	'crossover-rate',
	'mutation-rate',
	'elite',
	'selection',
	'crossover',
	'mutation',
	'restarts',
	'fitness',
];
const weights = weightSettings.map(({name}) => name);
const order = ['preset', ...ofPreset, ...weights, 'generations', 'size', 'partial'];

export const settingRows: readonly SettingRow[] = order.map((name) => {
	const setting = settings.find((setting) => setting.name === name)!;
	return {...setting, ...setting.row!};
});

export const isWeight = ({name}: SettingRow): boolean => weights.includes(name);
export const isSetByPreset = ({name}: SettingRow): boolean => ofPreset.includes(name);

/** What the setting would be if the user had not chosen it. */
export const defaultText = (row: SettingRow, options: Options): string => row.textIn(row.set(options, undefined));

/** What sets these options apart from the others, as in `preset textbook, elite 0`. */
export function labelOf(options: Options, others: Options): string {
	const [preset] = settingRows;
	const hasOtherPreset = preset.textIn(options) !== preset.textIn(others);
	const isTelling = (row: SettingRow): boolean => {
		// The name of another preset already stands for all that it sets.
		const expected = hasOtherPreset && isSetByPreset(row) ? defaultText(row, options) : row.textIn(others);
		const isIdle = isWeight(row) && algorithmOf(options).fitness !== 'penalties';
		return !isIdle && row.textIn(options) !== expected;
	};

	return settingRows
		.filter((row) => isTelling(row))
		.map((row) => `${row.label} ${row.textIn(options)}`)
		.join(', ');
}
