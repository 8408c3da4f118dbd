// A mutation that grows with the generations. It always moves one word to a random place.
// The longer the run has gone on, the more often it moves a second and a third.
export default function growing(words, {random, generation, size}) {
	const below = (limit) => Math.floor(random() * limit);
	const chanceOfMore = Math.min(generation / 2000, 0.5);
	do {
		const word = words[below(words.length)];
		word.row = below(size.rows);
		word.column = below(size.columns);
		word.direction = below(2);
	} while (random() < chanceOfMore);

	return words;
}
