import type {Algorithm} from '../evolution/settings.js';
import {algorithmOf} from '../run/task.js';
import {searching, type Option} from './option.js';

export const largestPopulation = 1000;

/** What the declarations of all options that a preset sets have in common. */
export const partOfPreset = <Name extends keyof Algorithm>(
	name: Name,
): Pick<Option<Algorithm[Name]>, 'commands' | 'canVary' | 'default'> => ({
	commands: searching,
	canVary: true,
	default: ({preset}) => algorithmOf({preset})[name],
});
