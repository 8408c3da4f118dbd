import {Box} from 'ink';
import type {ReactElement} from 'react';
import {Grid, splitFor} from '../components/grid.js';
import {Lines} from '../components/lines.js';
import type {Explanation} from '../draw/no-crossword.js';
import {blankLines, fit, scrollStart, spread, wrap, wrapFirstFitting, type Size} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import type {Panel} from '../state/panel.js';
import type {Scene} from '../state/scene.js';
import type {SettingRow} from '../state/setting-rows.js';

const rowWidth = 34;
const leastMeaningWidth = 50;
const meaningHeight = 3;
const leastAdviceHeight = 4;

type Props = {readonly panel: Panel; readonly scene: Scene; readonly explanation: Explanation | undefined} & Size;

export function SettingsView({panel, scene, explanation, ...room}: Props): ReactElement {
	const split = splitFor(scene.run.settings.size, room);
	const {width, height} = split.panel;
	const advice = explanation
		? [explanation.cause, explanation.shortCause].map((cause) => `${cause} ${explanation.advice}`)
		: ['Enter runs the same seed again. This run stays on the chart, and 5 compares the two over many seeds.'];
	const isRoomy = width >= rowWidth + leastMeaningWidth && height >= 2 + 2 * panel.rows.length + leastAdviceHeight;
	const above = isRoomy ? drawExplained(panel, split.panel) : drawCompact(panel, split.panel);
	const adviceLines = wrapFirstFitting(advice, width, height - above.length).map((line) => theme.faint(line));
	return (
		<Box>
			<Grid scene={scene} split={split} />
			<Lines width={width} lines={[...above, ...adviceLines]} />
		</Box>
	);
}

/** The rows, and under them the meaning of the chosen one. They scroll if there are too many. */
function drawCompact(panel: Panel, {width, height}: Size): string[] {
	const room = height - 2 - meaningHeight - leastAdviceHeight;
	const first = scrollStart(panel.row, panel.rows.length, room);
	const shown = panel.rows.slice(first, first + room);
	const range = shown.length < panel.rows.length ? ` ${first + 1}–${first + room} of ${panel.rows.length}` : '';
	const meaning = wrap(meaningOf(panel.rows[panel.row], panel), width, meaningHeight);
	return [
		theme.heading('Settings') + range,
		...shown.map((setting) => drawRow(setting, panel)),
		'',
		...meaning,
		...blankLines(meaningHeight - meaning.length),
	];
}

/** Each row with its meaning beside it, on up to two lines. */
function drawExplained(panel: Panel, {width}: Size): string[] {
	const rows = panel.rows.flatMap((setting, place) => {
		const style = place === panel.row ? theme.plain : theme.faint;
		const meaning = wrap(meaningOf(setting, panel), width - rowWidth - 2, 2);
		const left = [drawRow(setting, panel), ' '.repeat(rowWidth)];
		return left.map((text, line) => `${text}  ${style(meaning[line] ?? '')}`);
	});
	return [theme.heading('Settings'), '', ...rows];
}

const meaningOf = ({name, meaning}: SettingRow, {texts}: Panel): string => meaning(texts[name]);

function drawRow(setting: SettingRow, {row, rows, texts, changed}: Panel): string {
	const label = setting.label + (changed.includes(setting) ? '*' : '');
	const value = fit(texts[setting.name], rowWidth - label.length - 6, 'start');
	return setting === rows[row]
		? `›${theme.tile(spread(label, `‹ ${value} ›`, rowWidth - 1))}`
		: ` ${spread(label, `${value}  `, rowWidth - 1)}`;
}
