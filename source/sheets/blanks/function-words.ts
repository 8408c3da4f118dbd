// The short words of a phrase that give nothing away, and that a clue needs to stay a sentence.

/** As the grid spells them. One that is a full word in another of these languages, such as `hat` or `son`, is left out. */
const functionWords = new Set(
	`the and for but nor not off out into onto over from with than that this
	you your his her him its our one they them their have has are was
	der die das den dem des ein eine und mit von vom zum zur auf aus bei fur für sich ist sein
	les une aux sur dans avec qui que est los las del una con por para gli della dos com uma
	het een att och ett sie się для при что και τον την του τησ`.split(/\s+/),
);

/** Of the words of one or two letters, `go` is the one common full word. */
export const isFunctionWord = (letters: string): boolean =>
	(letters.length <= 2 && letters !== 'go') || functionWords.has(letters);
