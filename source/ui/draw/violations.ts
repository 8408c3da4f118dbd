// What is still wrong with the grid on screen. Each row starts with the mark that its kind has on the grid.
import type {Verdict} from '../../crossword/check.js';
import {countByKind, rules, violationKinds, type ViolationKind} from '../../crossword/violation.js';
import type {Settings} from '../../evolution/settings.js';
import {islandSamples} from './grid/island-looks.js';
import {straySamples} from './grid/stray-looks.js';
import {validMark} from './run-charts.js';
import {bar, spread} from './text.js';
import {theme} from './theme.js';

/** No word of a search is ever outside the grid. */
const kinds = violationKinds.filter((kind) => kind !== 'outside');

export const violationsHeight = 1 + kinds.length;

const sampleWidth = 4;
const labelWidth = 14;
const countWidth = 4;

/** The number beside "disconnected" would read as a count of words. */
const nameOf = (kind: ViolationKind): string => (kind === 'disconnected' ? 'extra islands' : rules[kind].name);

/** ` ×2`, for a weight of the penalty fitness that is not the usual one. */
export function weightLabel({fitness, weights}: Settings, kind: ViolationKind | 'crossings'): string {
	const usual = kind === 'crossings' ? 0 : 1;
	return fitness === 'penalties' && weights[kind] !== usual ? ` ×${Number(weights[kind].toPrecision(4))}` : '';
}

export function drawViolations(verdict: Verdict, settings: Settings, width: number): string[] {
	const counts = countByKind(verdict.violations);
	const samples = settings.repairs ? straySamples() : islandSamples();
	const weightWidth = Math.max(...kinds.map((kind) => weightLabel(settings, kind).length));
	const barWidth = width - sampleWidth - labelWidth - weightWidth - countWidth;
	const fullBar = Math.max(barWidth, ...Object.values(counts));
	const rows = kinds.map((kind) => {
		const count = counts[kind];
		const amount = bar(count / fullBar, barWidth) + String(count).padStart(countWidth);
		const style = count > 0 ? theme.bad : theme.plain;
		const weight = theme.heading(weightLabel(settings, kind).padEnd(weightWidth));
		return ` ${samples[kind]} ${nameOf(kind).padEnd(labelWidth)}${style(amount)}${weight}`;
	});
	const total = verdict.valid ? theme.valid(`${validMark} valid  0`) : theme.bad(String(verdict.violations.length));
	return [spread(theme.heading('Violations'), total, width - weightWidth), ...rows];
}
