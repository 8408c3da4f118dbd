// Fitnesses as text. A user's fitness may have any scale, so the digits come from the values themselves.
import type {Run} from '../../run/run.js';

export type Range = {readonly low: number; readonly high: number};

export const rangeOf = (values: readonly number[]): Range => ({low: Math.min(...values), high: Math.max(...values)});

/** A smaller difference than this share of a value is only rounding, as in the mean of equal numbers. */
const noise = 1e-9;

/** Equal values have no spread, so their size stands in for it. */
function spreadOf({low, high}: Range): number {
	const size = Math.abs(high);
	return high - low > noise * size ? high - low : size || 1;
}

/** The power of ten that gives the range at least so many steps. */
const exponentFor = (range: Range, steps: number): number => Math.floor(Math.log10(spreadOf(range) / steps));

const mostDigits = 15;
const longestPlainNumber = 8;

/** With just the digits that tell the values of this range apart. */
export function figure(value: number, range: Range): string {
	const lastDigit = Math.min(exponentFor(range, 100), 0);
	const digits = Math.floor(Math.log10(Math.abs(value))) - lastDigit + 1;
	const rounded = digits < 1 ? 0 : Number(value.toPrecision(Math.min(digits, mostDigits)));
	const plain = String(rounded);
	const short = Number(value.toPrecision(3)).toExponential().replace('e+', 'e');
	return plain.length > longestPlainNumber ? short : plain;
}

/** All views of a run give a fitness the same digits. */
export function fitnessWriterFor({trace}: Run): (fitness: number) => string {
	const range = rangeOf(trace.points().flatMap(({best, mean}) => [best, mean]));
	return (fitness) => figure(fitness, range);
}

/** The range, widened to round numbers. It is never empty. */
export function axisFor(range: Range): Range {
	const unit = 10 ** exponentFor(range, 5);
	// Without this, a division that is a hair off would add a whole unit.
	const inUnits = (value: number): number => Number((value / unit).toPrecision(12));
	const high = Math.ceil(inUnits(range.high));
	const low = Math.min(Math.floor(inUnits(range.low)), high - 1);
	return {low: low * unit, high: high * unit};
}

/** A chance in four characters. One that is small is not called 0. */
export function chanceLabel(chance: number): string {
	const percent = 100 * chance;
	return percent > 0 && percent < 0.05 ? '<.1%' : `${percent.toFixed(percent > 0 && percent < 9.95 ? 1 : 0)}%`;
}
