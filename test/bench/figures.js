export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const mean = (values) => sum(values) / values.length;
export const percentile = (values, share) =>
	values.toSorted((a, b) => a - b)[Math.max(0, Math.ceil(share * values.length) - 1)];
export const median = (values) => percentile(values, 0.5);

export const fixed = (value, digits = 1) => (Number.isFinite(value) ? value.toFixed(digits) : '–');

/** A mean with its 95% confidence interval. The normal approximation would claim too much for a handful of values. */
export function withInterval(values, digits = 2) {
	const centre = mean(values);
	const variance = sum(values.map((value) => (value - centre) ** 2)) / (values.length - 1);
	return values.length >= 15
		? `${centre > 0 ? '+' : ''}${fixed(centre, digits)} ± ${fixed(1.96 * Math.sqrt(variance / values.length), digits)}`
		: '–';
}

/** As Markdown, ready for the docs. */
export function printTable(title, rows) {
	const table = [Object.keys(rows[0]), ...rows.map((row) => Object.values(row).map(String))];
	const widths = table[0].map((_, column) => Math.max(...table.map((cells) => cells[column].length)));
	const [heading, ...body] = table.map(
		(cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`,
	);
	console.log(
		[`\n${title}\n`, heading, `|${widths.map((width) => '-'.repeat(width + 2)).join('|')}|`, ...body].join('\n'),
	);
}
