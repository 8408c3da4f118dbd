// Users' text in a page or a picture. Text that runs right to left is set apart, or it would reorder what stands beside it.
import {escapeMarkup} from '../text.js';

const rightToLeft = /[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC\u{10800}-\u{10FFF}\u{1E800}-\u{1EFFF}]/u;

export const hasRightToLeft = (text: string): boolean => rightToLeft.test(text);

/** As markup. */
export const isolated = (text: string): string =>
	hasRightToLeft(text) ? `<bdi>${escapeMarkup(text)}</bdi>` : escapeMarkup(text);

/** As text, for where no element can go, such as a `<title>`. */
export const isolatedText = (text: string): string => (hasRightToLeft(text) ? `\u2068${text}\u2069` : text);
