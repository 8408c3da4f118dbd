import type {ReactElement} from 'react';
import {Lines} from '../components/lines.js';
import {fit} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import type {ViewProps} from './view.js';

export function EmptyView({session: {list, line}, width}: ViewProps): ReactElement {
	const lines = [
		'',
		theme.heading('  A crossword needs at least two words.'),
		'',
		line ? '  Type or paste some below, and press Enter.' : '  Press a to add some.',
		'',
		...list.items.map(({spelling}) => fit(`  So far: ${spelling}`, width)),
	];
	return <Lines width={width} lines={lines} />;
}
