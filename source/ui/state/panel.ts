import {refuseConflicts} from '../../options/relations.js';
import type {Key} from '../key-decoder.js';
import {cycled} from './cycled.js';
import {defaultText, isSetByPreset, isWeight, settingRows, type SettingRow} from './setting-rows.js';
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

	/** Only the penalty fitness has weights. They come after its row, so the chosen row never moves. */
	get rows(): SettingRow[] {
		return settingRows.filter((row) => !isWeight(row) || this.texts.fitness === 'penalties');
	}

	get changed(): SettingRow[] {
		return settingRows.filter((row) => this.texts[row.name] !== row.textIn(this.before));
	}

	/** The options with these settings. Throws a `Failure` for a bad one. */
	toOptions(): RunOptions {
		let options = this.before;
		for (const row of settingRows) {
			options = this.rows.includes(row) ? withText(options, row, this.texts[row.name]) : row.set(options, undefined);
		}

		refuseConflicts(options);
		return options;
	}

	move(direction: 1 | -1): void {
		this.row = cycled(this.row, direction, this.rows.length);
		this.isTyping = false;
	}

	turn(direction: 1 | -1): void {
		const {name, steps: builtIn, isNumber} = this.rows[this.row];
		const steps = [...builtIn, ...this.filesFor(name)];
		const text = this.texts[name];
		this.texts[name] = isNumber
			? nextNumber(steps, text, direction)
			: steps[cycled(steps.indexOf(text), direction, steps.length)];
		this.isTyping = false;
		if (name === 'preset') {
			const preset = this.rows[this.row].set({}, this.texts.preset);
			// A user's own operator stays, since it works with every preset.
			for (const row of settingRows.filter(
				(row) => isSetByPreset(row) && !this.filesFor(row.name).includes(this.texts[row.name]),
			)) {
				this.texts[row.name] = row.textIn(preset);
			}
		}
	}

	type({name: key}: Key): void {
		const {name, isNumber} = this.rows[this.row];
		if (isNumber && /^(?:[\d.x]|backspace)$/.test(key)) {
			const kept = this.isTyping || key === 'backspace' ? this.texts[name] : '';
			this.texts[name] = key === 'backspace' ? kept.slice(0, -1) : (kept + key).slice(0, longestNumber);
			this.isTyping = true;
		}
	}

	/** The file that a flag gave for this kind of operator. The arrows can come back to it. */
	private filesFor(kind: string): string[] {
		return this.before.own?.named.filter((operator) => operator.kind === kind).map(({name}) => name) ?? [];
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
