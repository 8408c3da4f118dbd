import type {ReactElement} from 'react';
import type {Verdict} from '../../crossword/check.js';
import {countByKind, rules, violationKinds} from '../../crossword/violation.js';
import {bar, spread} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import {Lines} from './lines.js';

const labelWidth = 20;
const countWidth = 5;

export const violationsHeight = 1 + violationKinds.length;

export function Violations({verdict, width}: {readonly verdict: Verdict; readonly width: number}): ReactElement {
	const counts = countByKind(verdict.violations);
	const barWidth = width - labelWidth - countWidth;
	const fullBar = Math.max(barWidth, ...Object.values(counts));
	const rows = violationKinds.map((kind) => {
		const count = counts[kind];
		return (
			` ${rules[kind].number ?? '*'} ${rules[kind].name}`.padEnd(labelWidth) +
			(count > 0 ? theme.bad : theme.plain)(bar(count / fullBar, barWidth) + String(count).padStart(countWidth))
		);
	});
	const total = verdict.valid ? theme.good('✓ valid  0') : theme.bad(String(verdict.violations.length));
	return <Lines width={width} lines={[spread(`${theme.heading('Violations')} by rule`, total, width), ...rows]} />;
}
