// Characters that a terminal would act on instead of showing, the bidirectional overrides included.
const controls = /[\p{Cc}\u061C\u200E\u200F\u2028-\u202E\u2066-\u2069\uFFFE\uFFFF]/gu;

/** Spells control characters out as `\u001b`, which JSON reads back as well. */
export const printable = (text: string): string =>
	text.replaceAll(controls, (character) => String.raw`\u${character.codePointAt(0)!.toString(16).padStart(4, '0')}`);

/** Prose on one line, without control characters. */
export const tidy = (text: string): string =>
	text
		.replaceAll(controls, ' ')
		.replaceAll(/\s{2,}|[^\S ]/g, ' ')
		.trim();

/** Enough between tags, though not inside an attribute. */
export const escapeText = (text: string): string =>
	text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

export const escapeMarkup = (text: string): string => escapeText(text).replaceAll('"', '&quot;');

export const jsonLine = (fields: Record<string, unknown>): string => `${printable(JSON.stringify(fields))}\n`;
