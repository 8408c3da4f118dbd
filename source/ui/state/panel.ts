import {longestSide, shortestSide} from '../../crossword/size.js';
import {settingsOf, type SearchOptions} from '../../run/task.js';
import type {Key} from '../key-decoder.js';

const rates = [0, 0.1, 0.2, 0.3, 0.5, 0.7, 0.9, 1];
const sides = Array.from({length: longestSide - shortestSide + 1}, (_, step) => shortestSide + step);

/** Each setting by the name of its flag, with the values that the arrows go through. */
export const settingRows = [
	{name: 'population', label: 'population', steps: [2, 4, 8, 16, 32, 64, 128, 256, 512, 1000]},
	{name: 'crossoverRate', label: 'crossover rate', steps: rates},
	{name: 'mutationRate', label: 'mutation rate', steps: rates},
	{name: 'size', label: 'grid size', steps: sides},
	{name: 'partial', label: 'leave words out', steps: []},
] as const;

export type SettingTexts = Record<(typeof settingRows)[number]['name'], string>;

export function textsOf(options: SearchOptions): SettingTexts {
	const {population, crossoverRate, mutationRate, size, partial} = settingsOf(options);
	return {
		population: String(population),
		crossoverRate: String(crossoverRate),
		mutationRate: String(mutationRate),
		size: options.size === 'auto' ? 'auto' : `${size.columns}x${size.rows}`,
		partial: partial ? 'yes' : 'no',
	};
}

/** The settings while they are being changed. They are text until they are applied, and then read as flags are. */
export class Panel {
	row = 0;
	readonly texts: SettingTexts;
	private readonly before: SettingTexts;
	private isTyping = false;

	constructor(options: SearchOptions) {
		this.before = textsOf(options);
		this.texts = {...this.before};
	}

	get changed(): Array<(typeof settingRows)[number]> {
		return settingRows.filter(({name}) => this.texts[name] !== this.before[name]);
	}

	move(direction: 1 | -1): void {
		this.row = (this.row + direction + settingRows.length) % settingRows.length;
		this.isTyping = false;
	}

	turn(direction: 1 | -1): void {
		const {name, steps} = settingRows[this.row];
		const text = this.texts[name];
		// Auto lies one step below the smallest size.
		const value = Number.parseFloat(text) || 0;
		const next = direction > 0 ? steps.find((step) => step > value) : steps.findLast((step) => step < value);
		this.isTyping = false;
		if (name === 'partial') {
			this.texts.partial = text === 'yes' ? 'no' : 'yes';
		} else if (name === 'size') {
			this.texts.size = next === undefined ? (direction < 0 ? 'auto' : text) : `${next}x${next}`;
		} else {
			this.texts[name] = String(next ?? text);
		}
	}

	type({name: key}: Key): void {
		const {name} = settingRows[this.row];
		if (name !== 'partial' && /^(?:[\d.x]|backspace)$/.test(key)) {
			const kept = this.isTyping || key === 'backspace' ? this.texts[name] : '';
			this.texts[name] = key === 'backspace' ? kept.slice(0, -1) : (kept + key).slice(0, 6);
			this.isTyping = true;
		}
	}
}
