// Raised and lowered text. Unicode has small forms of the digits and a few signs, but not of most letters.
const plainSigns = '0123456789+-−=()n ';
const raisedSigns = '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ⁿ ';
const loweredSigns = '₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ₙ ';

function inSmallSigns(text: string, signs: string): string | undefined {
	const small = [...text].map((sign) => signs.charAt(plainSigns.indexOf(sign)));
	return small.includes('') ? undefined : small.join('');
}

/** These give nothing if a sign has no small form. */
export const raised = (text: string): string | undefined => inSmallSigns(text, raisedSigns);
export const lowered = (text: string): string | undefined => inSmallSigns(text, loweredSigns);

/** On the line, 9 to the power 0.5 would be 90.5, and 2 to the power x would be 2x. The `st` of `1st` does no harm there. */
export function raisedInProse(text: string): string {
	const power = text.trim();
	const isPower = /^[\p{L}\d.,/+−–=() -]+$/u.test(power) && /\d|^[−–-]?[xy]$/.test(power);
	const written = power.length === 1 ? `^${power}` : `^(${power})`;
	return raised(text) ?? (isPower ? text.replace(power, written) : text);
}
