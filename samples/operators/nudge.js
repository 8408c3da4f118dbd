// A mutation: moves one word up or down by one row.
// It is meant to fail, since no word can move sideways or turn. Improving it is the exercise.
export default function nudge(words, {random}) {
	const word = words[Math.floor(random() * words.length)];
	word.row += random() < 0.5 ? -1 : 1;
	return words;
}
