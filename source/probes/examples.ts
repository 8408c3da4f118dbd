// The layouts that are not generated.
import {layoutOf} from './line.js';

export const courseExample = layoutOf(
	'cage 6 6 0 cemetery 4 7 0 chemistry 2 12 1 engine 4 8 1 fairytale 3 4 1 gate 1 10 1 pillow 10 1 0 train 8 4 0 widow 9 2 1 wine 10 6 1',
);

/** Each shows a mistake that real solutions make. The first is the plainest crossword, and is the first to be asked. */
export const examples = [
	'cat 5 5 0 cup 5 5 1',
	'tea 4 3 0 art 4 5 1 red 5 5 0',
	'cat 17 17 0 top 17 19 1',
	'ten 5 5 0 pet 4 6 1',
	'cat 5 5 0 dog 6 8 0 cars 5 5 1 gas 6 10 1 snakes 8 5 0',
	'cat 5 5 0 dog 5 9 0 cup 5 5 1 gas 5 11 1 planets 7 5 0',
	'train 5 5 0 rain 2 9 1',
	'rain 5 6 0 train 5 5 0',
	'cat 5 5 0 dog 5 8 0 cup 5 5 1 gas 5 10 1 plants 7 5 0',
	'pot 7 5 0 rain 5 6 0 art 5 7 1 map 5 5 1',
	'as 5 5 0 to 6 5 0 at 5 5 1 so 5 6 1',
	'art 15 15 0 ant 15 15 0 train 15 17 1',
].map((line) => layoutOf(line));
