import {courseSize, longestSide, shortestSide} from '../../crossword/size.js';
import {mayLeaveOut, mostWords, repairs} from '../../run/task.js';
import {everywhere, numberSteps, type Declarations} from '../option.js';
import {gridSize, listOf, onOff, wholeNumber} from '../values.js';

const needsStrays = 'leaves words out, and a GA with penalties never drops a word; use --fitness crossword';

const sides = Array.from({length: longestSide - shortestSide + 1}, (_, step) => shortestSide + step);

export const ruleOptions: Declarations<'size' | 'partial' | 'pick' | 'require'> = {
	size: {
		type: gridSize,
		commands: everywhere,
		placeholder: 'SIZE',
		help: 'the grid: N, COLUMNSxROWS (5 to 30 a side), or auto for the smallest square found',
		default: () => courseSize,
		canVary: true,
		row: {
			label: 'grid size',
			...numberSteps('auto', ...sides.map((side) => `${side}x${side}`)),
			meaning: () => 'Columns x rows, 5 to 30 a side. Below 5 is auto, the smallest square found.',
		},
	},
	partial: {
		type: onOff,
		commands: everywhere,
		help: 'place as many words as fit, and name the rest',
		default: () => false,
		excludes: (isOn, options) => isOn && !repairs(options) && `--partial ${needsStrays}`,
		row: {
			label: 'leave words out',
			steps: ['no', 'yes'],
			meaning: () => 'Whether to place as many words as fit, instead of all or none.',
		},
	},
	pick: {
		type: wholeNumber(2, mostWords),
		commands: everywhere,
		placeholder: 'N',
		help: 'use only N words of the list, drawn at random',
		excludes: (_, options) => !repairs(options) && `--pick ${needsStrays}`,
		canVary: true,
	},
	require: {
		type: listOf('words of the list, with commas between them', (words) => (words.includes('') ? undefined : words)),
		commands: everywhere,
		placeholder: 'WORD,…',
		help: 'words that --partial and --pick may never leave out',
		needs: (_, options) => !mayLeaveOut(options) && 'without --partial or --pick, every word is required',
	},
};
