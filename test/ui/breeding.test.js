import test from 'ava';
import {isStray} from '../../source/evolution/board/gene.js';
import {generationsOf} from '../../source/evolution/toolbox.js';
import {settingsOf} from '../../source/run/task.js';
import {birthStory} from '../../source/ui/draw/birth-story.js';
import {familyOf} from '../../source/ui/draw/portraits.js';
import {exampleWords} from '../helpers/layouts.js';

const children = ['tuned', 'textbook', 'student'].flatMap((preset) => {
	const generations = generationsOf(exampleWords, settingsOf({seed: 3, preset}));
	const populations = Array.from({length: 12}, () => generations.next().value.population);
	return populations.flat().filter(({birth}) => birth);
});

const storyOf = (child) => birthStory(child, child.birth, exampleWords, exampleWords.length);
const placesIn = (sentence = '') =>
	[...exampleWords.keys()].filter((word) => sentence.split(/\W+/).includes(exampleWords[word]));

test('the story names every word that is drawn in only one of the mother and the child', (t) => {
	const unnamed = children.flatMap((child) => {
		const named = placesIn(storyOf(child).join(' '));
		const differs = (word) => isStray(child.genome[word]) !== isStray(child.birth.mother[word]);
		return exampleWords.filter((_, word) => differs(word) && !named.includes(word));
	});
	t.deepEqual(unnamed, []);
	t.true(children.some((child) => storyOf(child).at(-1).endsWith('without a move.')));
});

test('a word that crossover took is marked in the father, even if mutation then moved it', (t) => {
	const marks = children.flatMap((child) => {
		const {mother, father} = familyOf(child);
		const taken = placesIn(storyOf(child).find((sentence) => sentence.startsWith('Crossover took')));
		return taken.map((word) => `${mother.markOf(word)} ${father.markOf(word)}`);
	});
	t.deepEqual([...new Set(marks)], ['mother father']);
});
