import {Box} from 'ink';
import type {ReactElement} from 'react';
import {across} from '../../crossword/layout.js';
import {ruleLabel} from '../../answers/verdict.js';
import {FitnessChart} from '../components/charts.js';
import {Grid, gridBox} from '../components/grid.js';
import {Lines} from '../components/lines.js';
import {Violations, violationsHeight} from '../components/violations.js';
import {leastTableWidth, rulesBrokenBy, WordTable} from '../components/word-table.js';
import {headline} from '../draw/captions.js';
import {wrap} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import type {ViewProps} from './view.js';

const detailHeight = 5;

export function WordsView({session, width, height}: ViewProps): ReactElement {
	const {
		run,
		snapshot,
		selected: {word},
	} = session;
	const tableHeight = Math.min(height - 1 - detailHeight, run.words.length + 2);
	const tableColumns = Math.ceil(run.words.length / (tableHeight - 1));
	// Figures get what the table does not need, if that is enough for them.
	const spare = width - gridBox(run.settings.size).width - tableColumns * (leastTableWidth + 1);
	const figuresWidth = spare >= leastTableWidth ? spare : 0;
	const tableWidth = width - gridBox(run.settings.size).width - figuresWidth;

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
			<Grid session={session} lit={[word]} litStyle={theme.chosenTile} />
			<Box flexDirection="column">
				<Lines width={tableWidth} lines={[headline(session)]} />
				<Box height={tableHeight}>
					<WordTable snapshot={snapshot} chosen={word} width={tableWidth} height={tableHeight} />
				</Box>
				<Lines width={tableWidth} lines={detail} />
			</Box>
			{figuresWidth > 0 && (
				<Box flexDirection="column">
					<Violations verdict={snapshot.verdict} width={figuresWidth} />
					<FitnessChart run={run} width={figuresWidth} height={height - violationsHeight} />
				</Box>
			)}
		</Box>
	);
}
