import type {ReactElement} from 'react';
import {Lines} from '../components/lines.js';
import {fit} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import type {List} from '../state/list.js';

type Props = {readonly list: List; readonly isTyping: boolean; readonly width: number};

export function EmptyView({list, isTyping, width}: Props): ReactElement {
	const lines = [
		'',
		theme.heading('  A crossword needs at least two words.'),
		'',
		isTyping ? '  Type or paste some below, and press Enter.' : '  Press a to add some.',
		'',
		...list.items.map(({spelling}) => fit(`  So far: ${spelling}`, width)),
	];
	return <Lines width={width} lines={lines} />;
}
