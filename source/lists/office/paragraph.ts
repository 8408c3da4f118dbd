// A paragraph as plain text, with the signs that a typist would use for a bullet, a heading or bold type.
import {mark} from '../sources/separators.js';
import type {Styles} from './styles.js';
import {isAllBold, lookOf, shownIn, type Shown} from './text.js';
import type {Element} from './xml.js';

/** Room for a note such as `(noun)` between a bold word and the colon or dash before its clue. */
const longestNote = 30;

export function typedText(paragraph: Element, styles: Styles): string {
	const {isHeading = paragraph.name === 'h', isListed = paragraph.name === 'list-item'} = lookOf(paragraph, styles);
	const shown = shownIn(paragraph, styles);
	const text = withColonAfterBold(shown).replaceAll(/(?<=[:–—-]) {0,9}\n/g, ' ');
	const canBeMarkedBold = /^[^*_`[<\\#,;\t\n]+$/.test(text) && /^\p{L}/u.test(text);
	const styled = (isHeading || isAllBold(shown)) && canBeMarkedBold ? `**${text}**` : text;
	const marked = isHeading && !mark.test(text) ? `${styled}:` : styled;
	return text && (isListed ? `• ${marked}` : marked);
}

/** In a glossary, only the end of the bold type may show where the clue starts. */
function withColonAfterBold({text, boldStart}: Shown): string {
	const rest = text.slice(boldStart.length);
	const hasSeparator = mark.test(text.slice(0, boldStart.length + longestNote));
	const isWordAndClue = /\p{L}{2}/u.test(boldStart) && /^\s+\S+ \S/.test(rest) && !hasSeparator;
	return isWordAndClue ? `${boldStart}: ${rest.trim()}` : text;
}
