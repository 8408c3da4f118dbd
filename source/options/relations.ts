// How options go together: what each excludes, and what each needs.
import {Failure} from '../errors/failure.js';
import type {ExportFormat} from '../sheets/options.js';
import {spelled} from '../text/flags.js';
import {listed} from '../text/phrases.js';
import {keyConflict} from './groups/sheet.js';
import type {OptionName, Options} from './options.js';
import {optionNamed, optionNames} from './table.js';

/** The value that is in force: the chosen one, or else the default. */
export const valueIn = (options: Options, name: OptionName): unknown =>
	options[name] ?? optionNamed(name).default?.(options);

/** Defaults are judged too, since a preset's elite may not fit a population that the user chose. */
export const conflictsIn = (options: Options): string[] =>
	optionNames.flatMap((name) => {
		const value = valueIn(options, name);
		const conflict = value !== undefined && optionNamed(name).excludes?.(value, options);
		return typeof conflict === 'string' ? conflict : [];
	});

export function refuseConflicts(options: Options): Options {
	const conflicts = conflictsIn(options);
	if (conflicts.length > 0) {
		throw new Failure(conflicts);
	}

	return options;
}

/** A line for each chosen option that has no effect. */
export const idleNotices = (options: Options): string[] =>
	optionNames.flatMap((name) => {
		const need = options[name] !== undefined && optionNamed(name).needs?.(options[name], options);
		return need ? `${spelled(name)} has no effect: ${need}` : [];
	});

/** An option that the format cannot use is refused, so that nobody prints thirty sheets without it. */
export function refuseForFormat(format: ExportFormat, options: Options): void {
	const conflict = keyConflict(format, options);
	if (conflict) {
		throw new Failure(conflict);
	}

	const isEmptyPicture = format === 'svg' && (options.blank === true || options.key === 'none');
	for (const name of optionNames.filter((name) => options[name])) {
		const {formats = [format]} = optionNamed(name);
		if (!formats.includes(format) && !(name === 'hints' && isEmptyPicture)) {
			const pictures = name === 'hints' ? ', or svg with --key none' : '';
			throw new Failure(`${spelled(name)} goes with --format ${listed(formats, 'or')}${pictures}`);
		}
	}
}
