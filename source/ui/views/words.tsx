import {Box} from 'ink';
import type {ReactElement} from 'react';
import {across} from '../../crossword/layout.js';
import {ruleLabel} from '../../answers/verdict.js';
import {FitnessChart} from '../components/charts.js';
import {Grid, leastPanelWidth, splitForBest} from '../components/grid.js';
import {Lines} from '../components/lines.js';
import {Penalties} from '../components/penalties.js';
import {Violations, violationsHeight, widestViolations} from '../components/violations.js';
import {leastTableWidth, rulesBrokenBy, WordTable} from '../components/word-table.js';
import {headline} from '../draw/captions.js';
import {wrap} from '../draw/text.js';
import {paints, theme} from '../draw/theme.js';
import type {ViewProps} from './view.js';

const detailHeight = 5;

export function WordsView({session, width, height}: ViewProps): ReactElement {
	const {run, snapshot, experiment} = session;
	const {word} = session.selected;
	const split = splitForBest(session, {width, height});
	const tableHeight = Math.min(height - 1 - detailHeight, run.words.length + 2);
	const tableColumns = Math.ceil(run.words.length / (tableHeight - 1));
	// The violations and the chart get the room that the table does not need, if that is enough for them.
	const spare = split.panel.width - tableColumns * (leastTableWidth + 1) - 2;
	const figuresWidth = spare >= leastPanelWidth ? spare : 0;
	const tableWidth = split.panel.width - figuresWidth;
	const chartHeight = height - violationsHeight - 2;

	const {row, column, direction} = snapshot.layout[word];
	const broken =
		rulesBrokenBy(word, snapshot)
			.map((kind) => ruleLabel(kind))
			.join('; ') || 'breaks no rule';
	const {spelling, clue} = session.entries.entries[run.places[word]];
	const place = snapshot.judged.includes(word)
		? `row ${row}, column ${column}, ${direction === across ? 'across' : 'down'}; ${broken}`
		: 'left out';
	const name = run.settings.required?.includes(word) ? `${spelling} (required)` : spelling;
	const room = height - 1 - tableHeight;
	const clueLines = clue ? wrap(`Clue: ${clue}`, tableWidth - 1, room - 2) : [];
	const detail = [
		...clueLines.map((line) => theme.accent(line)),
		...wrap(`↑/↓ ${name}: ${place}.`, tableWidth - 1, room - clueLines.length),
	];
	return (
		<Box>
			<Grid session={session} split={split} lit={{words: [word], paint: paints.chosen}} />
			<Box flexDirection="column">
				<Lines width={tableWidth} lines={[headline(session)]} />
				<Box height={tableHeight}>
					<WordTable snapshot={snapshot} chosen={word} width={tableWidth} height={tableHeight} />
				</Box>
				<Lines width={tableWidth} lines={detail} />
			</Box>
			{figuresWidth > 0 && (
				<Box flexDirection="column" gap={1}>
					{run.settings.repairs ? (
						<Violations verdict={snapshot.verdict} width={Math.min(figuresWidth, widestViolations)} />
					) : (
						<Penalties session={session} width={figuresWidth} />
					)}
					<FitnessChart run={run} previous={experiment.previous?.run} width={figuresWidth} height={chartHeight} />
				</Box>
			)}
		</Box>
	);
}
