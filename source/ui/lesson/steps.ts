// The lesson, step by step. To change it, edit this table and run `npm run build`.
// step.ts explains the fields, and facts.ts has the figures that a caption may use.
import {counted} from '../../text/phrases.js';
import type {Step} from './step.js';

// The four algorithms, from the one that most students write to evocross's own.
const student = {preset: 'student', seed: 1, generations: 800, polish: 0} as const;
const reweighted = {...student, weights: {uncrossed: 0}} as const;
const moving = {...reweighted, mutation: 'move'} as const;
const tuned = {preset: 'tuned', seed: 1, generations: 800, polish: 0} as const;

export const steps: readonly Step[] = [
	{
		title: 'Genome',
		options: student,
		view: 'Words',
		caption: ({words}) =>
			`We want a crossword of ${words} words. One try is an individual. Its genome is the table: a row, a column and a direction (0 across, 1 down) for each word.`,
	},
	{
		title: 'Fitness',
		options: student,
		view: 'Best',
		caption: ({violations, fitness}) =>
			`Each broken rule, or violation, costs a point. This try has ${violations}, so its fitness is ${fitness}. The goal is 0: all words join into one group, an island.`,
	},
	{
		title: 'Selection',
		options: student,
		view: 'Population',
		caption: ({population, parents, elite}) =>
			`Selection: of ${population} individuals, only the fittest ${parents} (P) may be parents. The rest die with no children. The top ${elite}, the elite (E), also live on.`,
	},
	{
		title: 'Crossover',
		options: {...student, crossoverRate: 1, mutationRate: 0},
		generation: 1,
		view: 'Breeding',
		caption: ({child, words}) =>
			child &&
			`Crossover mixes two parents. This child has ${counted(child.fromFather, 'word')} where its father had them, and ${words - child.fromFather} where its mother had them. Press ↓ to see other children.`,
	},
	{
		title: 'Mutation',
		options: {...student, crossoverRate: 0},
		generation: 1,
		view: 'Breeding',
		caption: ({child}) =>
			child &&
			`Mutation moves one word to a random place: here ${child.moved}. It is blind to the letters, so only ${child.fitter} of ${child.born} children are fitter than their mothers.`,
	},
	{
		title: 'Generations',
		options: student,
		speed: 2,
		view: 'Best',
		caption: () =>
			'Select, cross, mutate, repeat: each round is a generation. The changes are random, but only fit individuals breed, so the fitness climbs.',
	},
	{
		title: 'Stuck in islands',
		options: student,
		generation: 30,
		speed: 125,
		view: 'Best',
		caption: ({hasEnded, islands}) =>
			hasEnded
				? `Stuck: ${islands} islands of words, and no one move is fitter. This is a local optimum. What would you change to get out of it?`
				: 'The same run, faster. An island is a group of words that cross each other, and a crossword must be one island. Will it get there?',
	},
	{
		title: 'One weight',
		options: reweighted,
		rival: {weights: undefined},
		speed: 30,
		view: 'Best',
		caption: ({validAt}) =>
			`A rule's weight is what it costs. Now an uncrossed word costs 0, so it may wait alone while the others move. ${validAt === undefined ? 'Watch the same start again.' : `It is valid in generation ${validAt}.`}`,
	},
	{
		title: 'Many runs',
		options: reweighted,
		rival: {weights: undefined},
		view: 'Compare',
		caption: ({seeds, solved}) =>
			`One run may be luck, so each weight gets ${seeds} runs. A dot further left is a quicker run. ${solved ? `The weight 0 solves ${solved.now} of them, and the weight 1 solves ${solved.before}.` : 'A × is a run that found no crossword.'}`,
	},
	{
		title: 'A better mutation',
		options: {...student, mutation: 'move', crossoverRate: 0},
		generation: 1,
		view: 'Breeding',
		caption: ({child}) =>
			child &&
			`The mutation "move" puts a word across another, at a letter that both have: here ${child.moved}. Now ${child.fitter} of ${child.born} children are fitter. Will it solve more runs?`,
	},
	{
		title: 'Blind against move',
		options: moving,
		rival: {mutation: undefined},
		view: 'Compare',
		caption: ({seeds, solved}) =>
			`The same test for the two mutations, with the weight 0 in both. ${solved ? `Of ${seeds} runs, "move" solves ${solved.now} and "blind" solves ${solved.before}. Knowing about letters pays.` : 'Watch where the dots land.'}`,
	},
	{
		title: 'The tuned algorithm',
		options: tuned,
		speed: 1,
		view: 'Best',
		caption: ({population, validAt}) =>
			`Our own algorithm is the same loop with ${population} individuals. Its fitness counts up, for each joined word. ${validAt === undefined ? 'Watch them join.' : `It is valid in generation ${validAt}. Why so quick?`}`,
	},
	{
		title: 'Why it is quick',
		options: tuned,
		generation: 2,
		view: 'Breeding',
		caption: () =>
			"Its operators know the rules. Crossover slides a joined group onto the mother's words. Mutation joins words only where they fit.",
	},
	{
		title: 'What we learned',
		options: tuned,
		rival: moving,
		view: 'Compare',
		caption: ({children}) =>
			`Selection keeps the fit, crossover mixes them, and mutation tries something new. ${children ? `Operators that know the rules needed ${children.now} children here, not ${children.before}.` : 'Does it help if they know the rules?'}`,
	},
];
