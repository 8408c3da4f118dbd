const value = String.raw`'[^']*'|[^\s']*[^\s',.;]`;
const flag = String.raw`--(?:partial|digits)|--(?:sheet|size|pick|lines|separator|header|columns|encoding|letters) (?:${value})`;
const offer = new RegExp(`(?:(?:${flag}) )+(?=reads|makes room|takes|leaves|draws|places|for |to (?:place|draw))`, 'g');

/** The flags that messages offer, as they are printed and as a shell would split them. */
export function offersIn(messages) {
	const hopeful = messages.split('\n').filter((line) => !line.endsWith('but they make no crossword'));
	const texts = new Set(
		hopeful
			.join('\n')
			.match(offer)
			?.map((text) => text.trim()),
	);
	return [...texts].map((text) => ({text, flags: text.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", ''))}));
}

/** How many words an ipuz file has. */
export const exportedWords = (ipuz) => Object.values(JSON.parse(ipuz).clues).flat().length;
