// The violations as a GA with penalties sees them: how each kind has gone, and what it costs now.
import type {ReactElement} from 'react';
import {countByKind, rules, violationKinds, type ViolationKind} from '../../crossword/violation.js';
import type {Session} from '../state/session.js';
import {spread} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import {Lines} from './lines.js';

const labelWidth = 16;
const eighths = ' ▁▂▃▄▅▆▇█';

/** No word of a search is ever outside the grid. */
const kinds = violationKinds.filter((kind) => kind !== 'outside');

type Counts = Record<ViolationKind, number>;

/** Each kind takes `rowsEach` rows. The last row has the reward for crossings, or the names of the columns. */
export const penaltiesHeight = (rowsEach: number): number => 2 + kinds.length * rowsEach;

type Props = {readonly session: Session; readonly width: number; readonly rowsEach?: number};

export function Penalties({session, width, rowsEach = 1}: Props): ReactElement {
	const {run, snapshot, recalled} = session;
	const {weights, fitness} = run.settings;
	const {verdict} = snapshot;
	const counts = countByKind(verdict.violations);
	// A user's own fitness has no weights that we know of.
	const hasWeights = fitness === 'penalties';
	const costs = kinds.map((kind) => (hasWeights ? product(counts[kind], weights[kind]) : String(counts[kind])));
	const costWidth = Math.max(hasWeights ? 7 : 3, ...costs.map(({length}) => length)) + 1;

	const lastGeneration = recalled?.born ?? run.generation.number;
	const history = historyOf(session, lastGeneration, width - labelWidth - costWidth);
	const most = Math.max(1, ...history.flatMap((then) => kinds.map((kind) => then?.[kind] ?? 0)));
	const rows = kinds.flatMap((kind, place) => {
		const style = counts[kind] > 0 ? theme.bad : theme.plain;
		const shares = history.map((then) => (then?.[kind] ?? 0) / most);
		const [last, ...above] = drawBars(shares, rowsEach);
		const label = ` ${rules[kind].number ?? '*'} ${kind}`.padEnd(labelWidth);
		return [
			...above.toReversed().map((bars) => ' '.repeat(labelWidth) + theme.accent(bars)),
			label + theme.accent(last) + style(costs[place].padStart(costWidth)),
		];
	});

	const sum = kinds.reduce((sum, kind) => sum + counts[kind] * (hasWeights ? weights[kind] : 1), 0);
	const total = verdict.valid ? theme.good('✓ valid  0') : theme.bad(rounded(sum));
	const heading = theme.heading('Violations') + (hasWeights ? ' × weight' : '');
	const axis = spread(
		theme.faint(' generation'.padEnd(labelWidth) + '0'),
		theme.faint(String(lastGeneration)),
		width - costWidth,
	);
	const reward = spread(' + crossings', theme.good(product(verdict.crossings, weights.crossings)), width);
	const isRewarded = hasWeights && weights.crossings > 0;
	return <Lines width={width} lines={[spread(heading, total, width), ...rows, isRewarded ? reward : axis]} />;
}

const rounded = (cost: number): string => String(Number(cost.toPrecision(6)));

const product = (count: number, weight: number): string => `${count}×${weight}=${rounded(count * weight)}`;

/** For each column, the counts of the grid that was then the best. Generations are on a log scale, as in the charts. */
function historyOf({run, shown}: Session, lastGeneration: number, columns: number): Array<Counts | undefined> {
	const bests = run.bests.filter(({born}) => born <= shown.born);
	return Array.from({length: Math.max(columns, 0)}, (_, column) => {
		const generation = Math.round(Math.expm1((Math.log1p(lastGeneration) * column) / Math.max(columns - 1, 1)));
		const best = bests.findLast(({born}) => born <= generation);
		return best && countByKind(run.snapshot(best).verdict.violations);
	});
}

/** From the bottom row up. Any share above 0 shows, and the tallest bar keeps a gap to the kind above. */
function drawBars(shares: readonly number[], rows: number): string[] {
	const heights = shares.map((share) => Math.ceil(share * (8 * rows - 2)));
	const barAt = (height: number, row: number): string => eighths[Math.min(Math.max(height - 8 * row, 0), 8)];
	return Array.from({length: rows}, (_, row) => heights.map((height) => barAt(height, row)).join(''));
}
