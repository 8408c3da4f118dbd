import {Failure} from '../../errors/failure.js';
import {InputError} from '../../errors/input-error.js';
import {refuseConflicts} from '../../options/relations.js';
import type {Key} from '../key-decoder.js';
import {cycled} from './cycled.js';
import {defaultText, isSetByPreset, settingRows, type SettingRow} from './setting-rows.js';
import type {RunOptions} from './stage.js';

const longestNumber = 6;

/** The settings while they are being changed. */
export class Panel {
	row = 0;
	/** By the names of the rows. */
	readonly texts: Record<string, string>;
	private isTyping = false;

	constructor(private readonly before: RunOptions) {
		this.texts = Object.fromEntries(settingRows.map((row) => [row.name, row.textIn(before)]));
	}

	get changed(): SettingRow[] {
		return settingRows.filter((row) => this.texts[row.name] !== row.textIn(this.before));
	}

	/** The options with these settings. Throws an `InputError` for a bad one. */
	toOptions(): RunOptions {
		try {
			let options = this.before;
			for (const row of settingRows) {
				options = withText(options, row, this.texts[row.name]);
			}

			refuseConflicts(options);
			return options;
		} catch (error) {
			throw error instanceof Failure ? new InputError(error.message) : error;
		}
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
			const preset = settingRows[this.row].set({}, this.texts.preset);
			for (const row of settingRows.filter((row) => isSetByPreset(row))) {
				this.texts[row.name] = row.textIn(preset);
			}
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

/** A default is stored as no choice. So going back to the course's grid gives the course's bare answers again. */
function withText(options: RunOptions, row: SettingRow, text: string): RunOptions {
	const usual = defaultText(row, options);
	const isDefault = text === usual || row.textIn(row.set(options, text)) === usual;
	return row.set(options, isDefault ? undefined : text);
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
