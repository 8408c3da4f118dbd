import {Box} from 'ink';
import {useCallback, useSyncExternalStore, type ReactElement} from 'react';
import {courseSize, type GridSize} from '../crossword/size.js';
import {leastPanelWidth, splitForBest} from './components/grid.js';
import {Lines} from './components/lines.js';
import {leastThumbnailsHeight, Thumbnails, thumbnailsHeight} from './components/thumbnails.js';
import {TitleBar} from './components/title-bar.js';
import {leastBreedingWidth} from './draw/breeding-layout.js';
import {footerHeight, footerLines} from './draw/footer.js';
import {gridBox} from './draw/grid/rulers.js';
import {wrap, type Size} from './draw/text.js';
import {press} from './state/keys.js';
import type {Mode} from './state/mode.js';
import type {Session, ViewName} from './state/session.js';
import {useKeys} from './use-keys.js';
import {BestView} from './views/best.js';
import {BreedingView} from './views/breeding.js';
import {CompareView} from './views/compare.js';
import {EmptyView} from './views/empty.js';
import {HelpView} from './views/help.js';
import {PopulationView} from './views/population.js';
import {PreviewView} from './views/preview.js';
import {SettingsView} from './views/settings.js';
import type {ViewProps} from './views/view.js';
import {WordsView} from './views/words.js';

const leastBodyHeight = 21;

const views = new Map<ViewName, (props: ViewProps) => ReactElement>([
	['Best', BestView],
	['Population', PopulationView],
	['Breeding', BreedingView],
	['Words', WordsView],
	['Compare', CompareView],
]);

/** The dialogs that take the place of the view. */
const covers = new Map<Mode['name'], (props: ViewProps) => ReactElement>([
	['help', HelpView],
	['settings', SettingsView],
	['preview', PreviewView],
]);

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

	const height = rows - 1 - footerHeight;
	const footer = footerLines(session, columns);
	// A tall footer covers the end of the view, so that nothing else moves.
	return (
		<Box flexDirection="column">
			<TitleBar session={session} width={columns} />
			<Box flexDirection="column" height={rows - 1 - footer.length} overflowY="hidden">
				<Box flexDirection="column" height={height} flexShrink={0}>
					<Body session={session} width={columns} height={height} />
				</Box>
			</Box>
			<Lines width={columns} lines={footer} />
		</Box>
	);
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

/** The chosen view. If its grid leaves enough rows free, the population goes under it. */
function Body({session, width, height}: ViewProps): ReactElement {
	const {view, hasRun} = session;
	const Cover = covers.get(session.mode.name);
	const View = Cover ?? (hasRun ? views.get(view)! : EmptyView);
	const mayShare = !Cover && hasRun && (view === 'Best' || view === 'Words');
	if (!mayShare) {
		return <View session={session} width={width} height={height} />;
	}

	const {run} = session;
	const {grid} = splitForBest(session, {width, height});
	const room = {width, height: height - Math.max(grid.height, leastBodyHeight)};
	const stripHeight =
		room.height >= leastThumbnailsHeight(run.settings.size) ? thumbnailsHeight(run.settings, room) : 0;
	return (
		<>
			<Box height={height - stripHeight}>
				<View session={session} width={width} height={height - stripHeight} />
			</Box>
			{stripHeight > 0 && <Thumbnails run={run} {...room} />}
		</>
	);
}
