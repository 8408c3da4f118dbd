import {areaY, dot, frame, gridY, line, plot, text, type Markish, type PlotOptions} from '@observablehq/plot';
import {parseHTML} from 'linkedom';
import {printable} from '../text/escape.js';

export type Series = {
	readonly name: string;
	readonly points: ReadonlyArray<readonly [number, number | undefined]>;
	/** A shaded range around the line. */
	readonly band?: ReadonlyArray<{readonly x: number; readonly low: number; readonly high: number}>;
};
export type LinePlot = {
	readonly title: string;
	readonly x: PlotOptions['x'];
	readonly y: PlotOptions['y'];
	readonly series: readonly Series[];
	/** Whether each point gets a symbol. */
	readonly marked: boolean;
	/** Written across the plot if it has no point. */
	readonly whyEmpty?: string;
};

// Told apart by dash and symbol as well as by colour, for print in greyscale.
const looks = [
	{stroke: '#08306b', strokeDasharray: undefined, symbol: 'circle'},
	{stroke: '#b3541e', strokeDasharray: '7 4', symbol: 'square'},
	{stroke: '#555', strokeDasharray: '1 4', symbol: 'triangle'},
	{stroke: '#1b7837', strokeDasharray: '10 3 2 3', symbol: 'diamond'},
	{stroke: '#762a83', strokeDasharray: '3 3', symbol: 'cross'},
	{stroke: '#b2182b', strokeDasharray: '14 4', symbol: 'star'},
] as const;

const legendGrid = {perRow: 3, width: 195, height: 18};

/** From the frame's top left corner. Further rows stack upwards. */
function legendPlace(index: number, count: number): {dx: number; dy: number} {
	const rowsBelow = legendRows(count) - 1 - Math.floor(index / legendGrid.perRow);
	return {dx: (index % legendGrid.perRow) * legendGrid.width, dy: -20 - rowsBelow * legendGrid.height};
}

const legendRows = (count: number): number => Math.ceil(count / legendGrid.perRow);

/** A user's fitness may be so large or so small that its plain digits would be hard to count. */
function tickFormatFor(series: readonly Series[]): string | undefined {
	const largest = Math.max(...series.flatMap(({points}) => points.map(([, value = 0]) => Math.abs(value))));
	return largest >= 1e9 || (largest > 0 && largest < 1e-3) ? '~e' : undefined;
}

// The figures on the vertical axis: how many characters the usual margin holds, and the width of one.
const usualTickLength = 5;
const characterWidth = 8;

/** One standalone SVG, with its title and legend inside. */
export function drawLinePlot(linePlot: LinePlot): string {
	// The library chooses the figures on the axis, so the room that they need is known only after a first drawing.
	const usual = draw(linePlot, 0);
	const ticks = parseHTML(usual).document.querySelectorAll('[aria-label="y-axis tick label"] text');
	const excess = Math.max(...[...ticks].map(({textContent}) => textContent.length)) - usualTickLength;
	return excess > 0 ? draw(linePlot, excess * characterWidth) : usual;
}

function draw({title, x, y, series, marked, whyEmpty}: LinePlot, furtherMargin: number): string {
	const isEmpty = series.every(({points}) => points.every(([, value]) => value === undefined));
	const marks = series.flatMap(({name, points, band}, index): Markish[] => {
		const {stroke, strokeDasharray, symbol} = looks[index];
		const {dx, dy} = legendPlace(index, series.length);
		const legend = {frameAnchor: 'top-left', dx: dx + 14, dy} as const;
		const symbols = {symbol, fill: stroke, r: 3.5};
		return [
			band && areaY(band, {x: 'x', y1: 'low', y2: 'high', fill: stroke, fillOpacity: 0.15}),
			line(points, {stroke, strokeDasharray, strokeWidth: 2}),
			marked ? dot(points, symbols) : undefined,
			marked ? dot([0], {...legend, ...symbols}) : undefined,
			text([printable(name)], {
				...legend,
				dx: legend.dx + 20,
				lineAnchor: 'middle',
				textAnchor: 'start',
			}),
		];
	});
	const size = {
		width: 680 + furtherMargin,
		height: 400,
		marginTop: 52 + legendRows(series.length) * legendGrid.height,
		marginRight: 25,
		marginBottom: 50,
		marginLeft: 65 + furtherMargin,
	};
	const axis = {labelAnchor: 'center', labelArrow: 'none'} as const;
	const svg = plot({
		...size,
		document: parseHTML('<html></html>').document,
		x: {...axis, inset: 10, ...x},
		y: {
			...axis,
			insetTop: 10,
			nice: true,
			tickFormat: tickFormatFor(series),
			...y,
		},
		marks: [
			gridY(),
			frame({stroke: '#888'}),
			...marks,
			isEmpty && whyEmpty ? text([whyEmpty], {frameAnchor: 'middle', fontSize: 15}) : undefined,
			text([title], {
				frameAnchor: 'top-left',
				dy: 10 - size.marginTop,
				fontSize: 16,
				fontWeight: 'bold',
			}),
		],
	});

	// Plot draws legends as HTML beside the picture, where an SVG file would lose them.
	const samples = series.map((_, index) => {
		const {stroke, strokeDasharray = 'none'} = looks[index];
		const {dx, dy} = legendPlace(index, series.length);
		const start = `${size.marginLeft + dx},${size.marginTop + dy}`;
		return `<path d="M${start}h28" stroke="${stroke}" stroke-width="2" stroke-dasharray="${strokeDasharray}"/>`;
	});
	svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
	svg.setAttribute('font-size', '13');
	svg.setAttribute('font-family', 'Helvetica, Arial, sans-serif');
	svg.setAttribute('color', '#000');
	const background = '<rect width="100%" height="100%" fill="#fff"/>';
	const picture = svg.outerHTML.replace('</style>', `</style>${background}${samples.join('')}`);
	return `${picture}\n`;
}
