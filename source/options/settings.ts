// The options that can be changed one by one, as text: in the view's settings, and by --vary.
import {spelled} from '../text/flags.js';
import type {Setting} from './option.js';
import type {OptionName} from './options.js';
import {valueIn} from './relations.js';
import {optionNamed, optionNames} from './table.js';
import {settingFrom, textOf} from './values.js';
import {weightSettings} from './weights.js';

/** The text of a setting that has no value and no default. */
export const noLimit = 'none';

function settingFor(name: OptionName): Setting {
	const {type, canVary = false, row} = optionNamed(name);
	return {
		name: spelled(name).slice(2),
		canVary,
		row,
		isSet: (options) => options[name] !== undefined,
		textIn(options) {
			const value = valueIn(options, name);
			return value === undefined ? noLimit : textOf(type, value);
		},
		set: (options, text) => ({...options, [name]: settingFrom(type, spelled(name), text)}),
	};
}

export const settings: readonly Setting[] = [...optionNames.map((name) => settingFor(name)), ...weightSettings];
