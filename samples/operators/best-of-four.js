// A selection: a tournament. It draws four individuals at random, and the fittest of them becomes a parent.
export default function bestOfFour(fitnesses, {random}) {
	const entrants = [1, 2, 3, 4].map(() => Math.floor(random() * fitnesses.length));
	entrants.sort((a, b) => fitnesses[b] - fitnesses[a]);
	return entrants[0];
}
