import type {ReactElement} from 'react';
import stringWidth from 'string-width';
import {sizeLabel} from '../../crossword/size.js';
import {counted} from '../../text/phrases.js';
import {fit, spread} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import {paceLabel} from '../state/pace.js';
import type {Session} from '../state/session.js';
import {Lines} from './lines.js';

export function TitleBar({session, width}: {readonly session: Session; readonly width: number}): ReactElement {
	const {player, list, options, hasRun} = session;
	const {lists, listIndex} = session.experiment;
	const state = stateOf(session);
	const place = (lists.length > 1 ? ` (${listIndex + 1}/${lists.length})` : '') + (list.isEdited ? '*' : '');
	const seed = ` · seed ${options.seed}`;
	const room = width - 'evocross · '.length - place.length - seed.length - state.length - 2;
	const name = fit(list.source.name, room, 'middle');
	const grid = hasRun && options.size ? ` · ${sizeLabel(session.run.settings.size)}` : '';
	const facts = session.chooser ? '' : ` · ${counted(list.items.length, 'word')}${grid}`;
	const shownFacts = stringWidth(name) + facts.length <= room ? facts : '';
	const left = `${theme.heading('evocross')} · ${name}${place}${shownFacts}${seed}`;
	return <Lines width={width} lines={[spread(left, (player.isRunning ? theme.plain : theme.tile)(state), width)]} />;
}

function stateOf(session: Session): string {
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
