import {Box} from 'ink';
import {useCallback, useSyncExternalStore, type ReactElement} from 'react';
import {courseSize, sizeLabel, type GridSize} from '../crossword/size.js';
import {counted} from '../text/phrases.js';
import {Body} from './body.js';
import {leastPanelWidth} from './components/grid.js';
import {Lines} from './components/lines.js';
import {leastBreedingWidth} from './draw/breeding-layout.js';
import {captionHeight, captionLines, footerHeight, footerLines} from './draw/footer.js';
import {gridBox} from './draw/grid/rulers.js';
import {blankLines, wrap, type Size} from './draw/text.js';
import {lessonTitleLine, titleLine} from './draw/title-bar.js';
import {hintsFor, press} from './state/keys.js';
import {paceLabel} from './state/pace.js';
import type {Session} from './state/session.js';
import {useKeys} from './use-keys.js';

const leastBodyHeight = 21;

type Props = {readonly session: Session; readonly columns: number; readonly rows: number};

export function App({session, columns, rows}: Props): ReactElement {
	useSyncExternalStore(session.subscribe, session.getRevision);
	useKeys(
		useCallback(
			(key, held) => {
				press(session, key, held);
			},
			[session],
		),
	);

	const least = leastSizeFor(session.hasRun ? session.run.settings.size : courseSize);
	if (columns < least.width || rows < least.height) {
		return (
			<Lines
				width={columns}
				lines={wrap(
					tooSmall(session, `The terminal is ${columns}×${rows}; evocross needs ${least.width}×${least.height}.`),
					columns,
					Math.max(rows - 1, 1),
				)}
			/>
		);
	}

	const hasCaptionRows = session.lesson !== undefined && rows >= least.height + captionHeight;
	const height = rows - 1 - footerHeight - (hasCaptionRows ? captionHeight : 0);
	const bottom = bottomLines(session, columns, hasCaptionRows);
	// A tall footer covers the end of the view, so that nothing else moves.
	return (
		<Box flexDirection="column">
			<Lines width={columns} lines={[topLine(session, columns)]} />
			<Box flexDirection="column" height={rows - 1 - bottom.length} overflowY="hidden">
				<Box flexDirection="column" height={height} flexShrink={0}>
					<Body session={session} width={columns} height={height} />
				</Box>
			</Box>
			<Lines width={columns} lines={bottom} />
		</Box>
	);
}

function topLine(session: Session, width: number): string {
	const {player, list, options, lesson, hasRun, chooser} = session;
	const activity = {text: activityOf(session), isRunning: player.isRunning};
	if (lesson) {
		return lessonTitleLine(lesson.label, session.hasLeftStep, activity, width);
	}

	const {lists, listIndex} = session.experiment;
	const suffix = (lists.length > 1 ? ` (${listIndex + 1}/${lists.length})` : '') + (list.isEdited ? '*' : '');
	const grid = hasRun && options.size ? [sizeLabel(session.run.settings.size)] : [];
	const listed = counted(list.items.length, 'word');
	const words =
		hasRun && session.run.words.length < list.items.length ? `${session.run.words.length} of ${listed}` : listed;
	const facts = chooser ? [] : [words, ...grid];
	return titleLine({name: list.source.name, suffix, facts, seed: options.seed}, activity, width);
}

function activityOf(session: Session): string {
	const {player, race} = session;
	if (session.chooser) {
		return 'preview';
	}

	if (!session.hasRun) {
		return 'waiting for words';
	}

	if (race) {
		const going = race.isRunning ? 'comparing' : race.fault ? 'operator failed' : 'paused';
		return race.difference ? 'compared' : going;
	}

	return session.search.ending ?? `${player.paused ? 'paused' : 'running'} · ${paceLabel(player.pace)}`;
}

/** Where a caption has no rows of its own, it takes the footer's, until a key has something to say there. */
function bottomLines(session: Session, width: number, hasCaptionRows: boolean): string[] {
	const {caption, line, message, hasRun, chooser, panel} = session;
	// In the settings, a digit is a value and not a view.
	const view = hasRun && !chooser && !panel ? session.view : undefined;
	const footer = footerLines({view, hints: hintsFor(session), line, message}, width);
	if (hasCaptionRows) {
		return [...(caption ? captionLines(caption, width) : blankLines(captionHeight)), ...footer];
	}

	return caption && !message ? captionLines(caption, width) : footer;
}

function leastSizeFor(size: GridSize): Size {
	const {width, height} = gridBox(size);
	return {
		width: Math.max(80, width + leastPanelWidth, leastBreedingWidth(size)),
		height: 1 + Math.max(height, leastBodyHeight) + footerHeight,
	};
}

/** It names the chosen setting too, because a grid that was made too large has to be made smaller from here. */
function tooSmall(session: Session, need: string): string {
	const {player, message, hasRun} = session;
	const going = player.paused ? 'paused' : 'running';
	const state = hasRun ? `Generation ${session.run.generation.number}, ${session.search.ending ?? going}.` : '';
	return `${need} ${describeKeys(session)} ${state} ${message?.text ?? ''}`;
}

function describeKeys({chooser, line, panel}: Session): string {
	if (chooser) {
		return 'It is asking how to read the list: Enter starts, q quits.';
	}

	if (panel) {
		const {label, name} = panel.rows[panel.row];
		return `Settings: ${label} ${panel.texts[name]}. Arrows change it, Enter applies it.`;
	}

	return line ? `Add words: ${line.text}` : 'Keys still work: o opens the settings, q quits.';
}
