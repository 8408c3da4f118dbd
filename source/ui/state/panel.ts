import {presets, type PresetName} from '../../evolution/settings.js';
import type {SearchOptions} from '../../run/task.js';
import type {Key} from '../key-decoder.js';
import {
	algorithmTexts,
	isPreset,
	noLimit,
	settingRows,
	textsOf,
	type SettingName,
	type SettingRow,
	type SettingTexts,
} from './setting-rows.js';
import {cycled} from './cycled.js';

const longestNumber = 6;

/** Going back to the course's grid gives the course's bare answers again. */
const byDefault: Partial<Record<SettingName, string[]>> = {
	size: ['20', '20x20'],
	partial: ['no'],
	generations: [noLimit],
	preset: ['tuned'],
};

/** The settings while they are being changed. */
export class Panel {
	row = 0;
	readonly texts: SettingTexts;
	private readonly before: SettingTexts;
	private isTyping = false;

	constructor(options: SearchOptions) {
		this.before = textsOf(options);
		this.texts = {...this.before};
	}

	get changed(): SettingRow[] {
		return settingRows.filter(({name}) => this.texts[name] !== this.before[name]);
	}

	/**
	The flags that give these settings.
	One that the preset or the course makes needless is there with no value, to clear it.
	*/
	get flags(): Record<string, string | undefined> {
		const {texts} = this;
		const isNeedless = (name: SettingName): boolean =>
			isPreset(name, texts) || (byDefault[name]?.includes(texts[name]) ?? false);
		return Object.fromEntries(settingRows.map(({name}) => [name, isNeedless(name) ? undefined : texts[name]]));
	}

	move(direction: 1 | -1): void {
		this.row = cycled(this.row, direction, settingRows.length);
		this.isTyping = false;
	}

	turn(direction: 1 | -1): void {
		const {name, steps, isNumber} = settingRows[this.row];
		const text = this.texts[name];
		this.texts[name] = isNumber
			? nextNumber(steps, text, direction)
			: steps[cycled(steps.indexOf(text), direction, steps.length)];
		this.isTyping = false;
		if (name === 'preset') {
			Object.assign(this.texts, algorithmTexts(presets[this.texts.preset as PresetName]));
		}
	}

	type({name: key}: Key): void {
		const {name, isNumber} = settingRows[this.row];
		if (isNumber && /^(?:[\d.x]|backspace)$/.test(key)) {
			const kept = this.isTyping || key === 'backspace' ? this.texts[name] : '';
			this.texts[name] = key === 'backspace' ? kept.slice(0, -1) : (kept + key).slice(0, longestNumber);
			this.isTyping = true;
		}
	}
}

/** A word such as `auto` lies below all the numbers. */
function nextNumber(steps: readonly string[], text: string, direction: 1 | -1): string {
	const valueOf = (step: string): number => (/^[\d.]/.test(step) ? Number.parseFloat(step) : -1);
	const next =
		direction > 0
			? steps.find((step) => valueOf(step) > valueOf(text))
			: steps.findLast((step) => valueOf(step) < valueOf(text));
	return next ?? text;
}
