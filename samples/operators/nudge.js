// A mutation: moves one word up or down by one row.
export default function nudge(words, {random}) {
	const word = words[Math.floor(random() * words.length)];
	word.row += random() < 0.5 ? -1 : 1;
	return words;
}
