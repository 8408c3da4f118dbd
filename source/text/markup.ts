// Pages, and users' text in them. Text that runs right to left is set apart, or it would reorder what stands beside it.
import {escapeMarkup} from './escape.js';

const rightToLeft = /[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC\u{10800}-\u{10FFF}\u{1E800}-\u{1EFFF}]/u;

export const hasRightToLeft = (text: string): boolean => rightToLeft.test(text);

/** As markup. */
export const isolated = (text: string): string =>
	hasRightToLeft(text) ? `<bdi>${escapeMarkup(text)}</bdi>` : escapeMarkup(text);

/** As text, for where no element can go, such as a `<title>`. */
export const isolatedText = (text: string): string => (hasRightToLeft(text) ? `\u2068${text}\u2069` : text);

type Document = {
	readonly language?: string;
	readonly title: string;
	/** Settings for phones, after the usual ones. */
	readonly viewport?: readonly string[];
	readonly style: string;
	readonly body: string;
};

/** A self-contained page. `style` and `body` are markup; `title` is text. */
export const formatDocument = ({
	language = 'en',
	title,
	viewport = [],
	style,
	body,
}: Document): string => `<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="${['width=device-width', 'initial-scale=1', ...viewport].join(', ')}">
<title>${escapeMarkup(title)}</title>
<style>${style}</style>
</head>
<body>
${body}
</body>
</html>
`;
