import {Box} from 'ink';
import type {ReactElement} from 'react';
import {Grid, gridBox} from '../components/grid.js';
import {Lines} from '../components/lines.js';
import {describeFailure} from '../draw/captions.js';
import {blankLines, spread, wrap} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import type {Panel} from '../state/panel.js';
import {settingRows, type SettingRow} from '../state/setting-rows.js';
import type {ViewProps} from './view.js';

const rowWidth = 34;

const meaningHeight = 3;

export function SettingsView({session, width, height}: ViewProps): ReactElement {
	const panel = session.panel!;
	const panelWidth = width - gridBox(session.run.settings.size).width;
	const {name, meaning} = settingRows[panel.row];
	const meaningLines = wrap(meaning(panel.texts[name]), panelWidth, meaningHeight);
	const above = [
		theme.heading('Settings'),
		...settingRows.map((setting) => drawRow(setting, panel)),
		'',
		...meaningLines,
		...blankLines(meaningHeight - meaningLines.length),
	];
	const advice =
		describeFailure(session) ??
		'Enter runs the same seed again, with this run on the chart. 5 then races the two over many seeds.';
	const adviceLines = wrap(advice, panelWidth, height - above.length).map((line) => theme.notice(line));
	return (
		<Box>
			<Grid session={session} lit={[]} litStyle={theme.movedTile} />
			<Lines width={panelWidth} lines={[...above, ...adviceLines]} />
		</Box>
	);
}

function drawRow(setting: SettingRow, {row, texts, changed}: Panel): string {
	const label = setting.label + (changed.includes(setting) ? '*' : '');
	const value = texts[setting.name];
	return setting === settingRows[row]
		? `›${theme.chosenTile(spread(label, `‹ ${value} ›`, rowWidth - 1))}`
		: ` ${spread(label, `${value}  `, rowWidth - 1)}`;
}
