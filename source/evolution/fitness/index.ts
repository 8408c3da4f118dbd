/** A fitness also decides what a child is: one that `repairs` keeps a legal crossword, and has strays. */
export const fitnesses = {
	crossword: {repairs: true, does: 'Keeps one legal crossword, and scores its crossings and letters.'},
	penalties: {repairs: false, does: 'Repairs nothing. Each violation costs its weight, and the best is 0.'},
};

export type FitnessName = keyof typeof fitnesses;
