import type {ReactElement} from 'react';
import type {Verdict} from '../../crossword/check.js';
import {countByKind, rules, violationKinds, type ViolationKind} from '../../crossword/violation.js';
import {bar, spread} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import {Lines} from './lines.js';

const labelWidth = 20;
const countWidth = 5;

/** If the rows were wider, it would be hard to see which number belongs to which label. */
export const widestViolations = 44;
export const violationsHeight = 1 + violationKinds.length;

/** Where room is short, only these get a row. */
export const brokenKinds = ({violations}: Verdict): ViolationKind[] =>
	violationKinds.filter((kind) => violations.some((violation) => violation.kind === kind));

type Props = {readonly verdict: Verdict; readonly width: number; readonly kinds?: readonly ViolationKind[]};

export function Violations({verdict, width, kinds = violationKinds}: Props): ReactElement {
	const counts = countByKind(verdict.violations);
	const barWidth = width - labelWidth - countWidth;
	const fullBar = Math.max(barWidth, ...Object.values(counts));
	const rows = kinds.map((kind) => {
		const count = counts[kind];
		return (
			` ${rules[kind].number ?? '*'} ${rules[kind].name}`.padEnd(labelWidth) +
			(count > 0 ? theme.bad : theme.plain)(bar(count / fullBar, barWidth) + String(count).padStart(countWidth))
		);
	});
	const total = verdict.valid ? theme.good('✓ valid  0') : theme.bad(String(verdict.violations.length));
	const heading = theme.heading('Violations') + (kinds.length > 0 ? ' by rule' : '');
	return <Lines width={width} lines={[spread(heading, total, width), ...rows]} />;
}
