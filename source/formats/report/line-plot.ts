import {dot, frame, gridY, line, plot, text, type Markish, type PlotOptions} from '@observablehq/plot';
import {parseHTML} from 'linkedom';

export type Series = {readonly name: string; readonly points: ReadonlyArray<readonly [number, number | undefined]>};
export type LinePlot = {
	readonly title: string;
	readonly x: PlotOptions['x'];
	readonly y: PlotOptions['y'];
	readonly series: readonly Series[];
	/** Whether each point gets a symbol. */
	readonly marked: boolean;
};

// Told apart by dash and symbol as well as by colour, for print in greyscale.
const looks = [
	{stroke: '#08306b', strokeDasharray: undefined, symbol: 'circle'},
	{stroke: '#b3541e', strokeDasharray: '7 4', symbol: 'square'},
	{stroke: '#555', strokeDasharray: '1 4', symbol: 'triangle'},
] as const;

const legendSpacing = 195;

/** One standalone SVG, with its title and legend inside. */
export function drawLinePlot({title, x, y, series, marked}: LinePlot): string {
	const marks = series.flatMap(({name, points}, index): Markish[] => {
		const {stroke, strokeDasharray, symbol} = looks[index];
		const legend = {frameAnchor: 'top-left', dx: index * legendSpacing + 14, dy: -20} as const;
		const symbols = {symbol, fill: stroke, r: 3.5};
		return [
			line(points, {stroke, strokeDasharray, strokeWidth: 2}),
			marked ? dot(points, symbols) : undefined,
			marked ? dot([0], {...legend, ...symbols}) : undefined,
			text([name], {
				...legend,
				dx: legend.dx + 20,
				lineAnchor: 'middle',
				textAnchor: 'start',
			}),
		];
	});
	const size = {
		width: 680,
		height: 400,
		marginTop: 70,
		marginRight: 25,
		marginBottom: 50,
		marginLeft: 65,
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
			...y,
		},
		marks: [
			gridY(),
			frame({stroke: '#888'}),
			...marks,
			text([title], {
				frameAnchor: 'top-left',
				dy: -60,
				fontSize: 16,
				fontWeight: 'bold',
			}),
		],
	});

	// Plot draws legends as HTML beside the picture, where an SVG file would lose them.
	const samples = series.map((_, index) => {
		const {stroke, strokeDasharray = 'none'} = looks[index];
		const start = `${size.marginLeft + index * legendSpacing},${size.marginTop - 20}`;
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
