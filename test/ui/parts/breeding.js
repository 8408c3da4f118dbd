/* eslint-disable ava/no-ignored-test-files -- view.test.js runs these. */
import test from 'ava';
import {isStray} from '../../../source/evolution/board/gene.js';
import {generationsOf} from '../../../source/evolution/toolbox.js';
import {childrenIn, parentOf, sourcesOf} from '../../../source/run/lineage.js';
import {settingsOf} from '../../../source/run/task.js';
import {birthStory} from '../../../source/ui/draw/birth-story.js';
import {familyOf} from '../../../source/ui/draw/portraits.js';
import {exampleWords} from '../../helpers/layouts.js';
import {keys, openView} from '../../helpers/view.js';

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
	t.deepEqual([...new Set(marks)], ['unused father']);
});

test('no word of the father is drawn as the mother’s, and none that the child lacks as passed on', (t) => {
	const marks = new Set();
	for (const child of children.filter(({birth}) => birth.crossing)) {
		const {father} = familyOf(child);
		for (const word of exampleWords.keys()) {
			marks.add(`${father.markOf(word)} ${child.birth.crossing.given.includes(word) ? 'given' : 'not given'}`);
		}
	}

	t.deepEqual([...marks].sort(), ['father given', 'unused given', 'unused not given']);
});

test('Breeding shows a birth of the present generation, with each one’s fitness', async (t) => {
	const view = await openView(t, {
		columns: 164,
		settings: {preset: 'student', seed: 1, crossoverRate: 1, mutationRate: 0},
	});
	t.regex(await view.press('\t\t'), /First layout.*no parents/s);
	for (const [input, place] of [
		['nn', 0],
		[keys.up, 89],
	]) {
		const frame = await view.press(input); // eslint-disable-line no-await-in-loop
		const {generation, generationBefore} = view.session.run;
		const child = childrenIn(generation)[place];
		const [mother, father] = [child.birth.mother, child.birth.crossing.father].map((genome) =>
			parentOf(genome, generationBefore),
		);
		const fitnesses = [...frame.matchAll(/fitness (-\d+)/g)].map(([, fitness]) => Number(fitness));
		t.deepEqual(fitnesses, [mother.fitness, father.fitness, child.fitness]);
		t.regex(frame, new RegExp(`Generation 2\n.* ${place + 1} of 90`));
		const story = frame.replaceAll(/^.*│/gm, '').replaceAll(/\s+/g, ' ');
		const named = exampleWords.filter((word) => new RegExp(`took.* ${word}\\b.* from the father`).test(story));
		const sources = sourcesOf(child, child.birth);
		t.deepEqual(
			named,
			exampleWords.filter((_, word) => sources[word] === 'father'),
		);
	}
});
