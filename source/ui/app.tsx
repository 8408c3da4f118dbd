import {Box} from 'ink';
import {useCallback, useSyncExternalStore, type ReactElement} from 'react';
import {Footer} from './components/footer.js';
import {gridBox} from './components/grid.js';
import {Lines} from './components/lines.js';
import {leastThumbnailsHeight, Thumbnails, thumbnailsHeight} from './components/thumbnails.js';
import {TitleBar} from './components/title-bar.js';
import {wrap} from './draw/text.js';
import {press} from './state/keys.js';
import type {Session, ViewName} from './state/session.js';
import {useKeys} from './use-keys.js';
import {BestView} from './views/best.js';
import {BreedingView} from './views/breeding.js';
import {HelpView} from './views/help.js';
import {PopulationView} from './views/population.js';
import type {ViewProps} from './views/view.js';
import {WordsView} from './views/words.js';

const views = new Map<ViewName, (props: ViewProps) => ReactElement>([
	['Best', BestView],
	['Population', PopulationView],
	['Breeding', BreedingView],
	['Words', WordsView],
]);

type Props = {readonly session: Session; readonly columns: number; readonly rows: number};

export function App({session, columns, rows}: Props): ReactElement {
	useSyncExternalStore(session.subscribe, session.getRevision);
	useKeys(useCallback((key, held) => {
		press(session, key, held);
	}, [session]));

	const {width: gridWidth, height: gridHeight} = gridBox(session.run.settings.size);
	const leastSize = {columns: Math.max(80, gridWidth + 35), rows: Math.max(24, gridHeight + 3)};
	// The last row stays empty: a character in its last column makes some terminals scroll.
	const height = Math.max(rows - 1, 1);
	if (columns < leastSize.columns || rows < leastSize.rows) {
		const notice = `The terminal is ${columns}×${rows}; evocross needs ${leastSize.columns}×${leastSize.rows}. Keys still work: q quits. `
			+ `Generation ${session.run.generation.number}, ${session.search.ending ?? (session.player.paused ? 'paused' : 'running')}. ${session.message?.text ?? ''}`;
		return <Lines width={columns} lines={wrap(notice, columns, height)}/>;
	}

	return (
		<Box flexDirection='column'>
			<TitleBar session={session} width={columns}/>
			<Box flexDirection='column' height={height - 2}>
				<Body session={session} width={columns} height={height - 2}/>
			</Box>
			<Footer message={session.message} width={columns}/>
		</Box>
	);
}

/** The chosen view, and under it whatever else a tall terminal has room for. */
function Body({session, width, height}: ViewProps): ReactElement {
	const {view, helpShown, run} = session;
	const View = helpShown ? HelpView : views.get(view)!;
	if (helpShown || view === 'Population') {
		return <View session={session} width={width} height={height}/>;
	}

	const gridHeight = Math.max(gridBox(run.settings.size).height, 21);
	const spare = height - gridHeight;
	const secondHeight = spare >= gridHeight + leastThumbnailsHeight(run.settings.size) ? gridHeight : 0;
	const room = {width, height: spare - secondHeight};
	const stripHeight = room.height >= leastThumbnailsHeight(run.settings.size) ? thumbnailsHeight(run.settings, room) : 0;
	const viewHeight = height - secondHeight - stripHeight;
	const Second = view === 'Breeding' ? BestView : BreedingView;
	return (
		<>
			<Box height={viewHeight}><View session={session} width={width} height={viewHeight}/></Box>
			{secondHeight > 0 && <Box height={secondHeight}><Second session={session} width={width} height={secondHeight}/></Box>}
			{stripHeight > 0 && <Thumbnails run={run} {...room}/>}
		</>
	);
}
