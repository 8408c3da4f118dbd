import {Box} from 'ink';
import type {ReactElement} from 'react';
import {Grid, gridBox} from '../components/grid.js';
import {Lines} from '../components/lines.js';
import {describeFailure} from '../draw/captions.js';
import {spread, wrap} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import {settingRows, type SettingTexts} from '../state/panel.js';
import type {ViewProps} from './view.js';

const rowWidth = 34;

const meanings: SettingTexts = {
	population: 'Individuals in a generation.',
	crossoverRate: 'The chance that a child has a father too. 0 turns crossover off.',
	mutationRate: 'The chance that a child is mutated. 0 turns mutation off.',
	size: 'Columns x rows, 5 to 30 a side. Below 5 is auto, the smallest square found.',
	partial: 'Whether to place as many words as fit, instead of all or none.',
};

export function SettingsView({session, width, height}: ViewProps): ReactElement {
	const {row, texts, changed} = session.panel!;
	const panelWidth = width - gridBox(session.run.settings.size).width;
	const rows = settingRows.map((setting, place) => {
		const text = spread(
			`${setting.label}${changed.includes(setting) ? '*' : ''}`,
			place === row ? `‹ ${texts[setting.name]} ›` : `${texts[setting.name]}  `,
			rowWidth - 1,
		);
		return place === row ? `›${theme.chosenTile(text)}` : ` ${text}`;
	});
	const paragraphs = [
		meanings[settingRows[row].name],
		describeFailure(session) ?? 'Enter runs the same seed again, and keeps this run on the chart to compare.',
	];
	const lines = [
		theme.heading('Settings'),
		'',
		...rows,
		...paragraphs.flatMap((text) => ['', ...wrap(text, panelWidth, height - rows.length - 7)]),
	];
	return (
		<Box>
			<Grid session={session} lit={[]} litStyle={theme.movedTile} />
			<Lines width={panelWidth} lines={lines} />
		</Box>
	);
}
