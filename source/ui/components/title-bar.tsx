import type {ReactElement} from 'react';
import stringWidth from 'string-width';
import {fit, spread} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import {paceLabel} from '../state/pace.js';
import {viewNames, type Session} from '../state/session.js';
import {Lines} from './lines.js';

export function TitleBar({session, width}: {readonly session: Session; readonly width: number}): ReactElement {
	const {run, player, list, lists, listIndex, view} = session;
	const state = session.search.ending ?? `${player.paused ? 'paused' : 'running'} · ${paceLabel(player.pace)}`;
	const allTabs = width >= 120;
	const tabs = allTabs
		? viewNames.map(name => name === view ? theme.accent(`[${name}]`) : ` ${name} `).join('')
		: theme.accent(`[${view}]`);
	const place = lists.length > 1 ? ` (${listIndex + 1}/${lists.length})` : '';
	const seed = ` · seed ${run.settings.seed}`;
	const room = width - 'evocross · '.length - place.length - seed.length - stringWidth(tabs) - state.length - 3;
	const name = fit(list.name, room, 'middle');
	const count = ` · ${run.words.length} words`;
	const left = `${theme.heading('evocross')} · ${name}${place}${stringWidth(name) + count.length <= room ? count : ''}${seed}`;
	return <Lines width={width} lines={[spread(left, `${tabs} ${(player.isRunning ? theme.plain : theme.tile)(state)}`, width)]}/>;
}
