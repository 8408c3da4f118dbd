import {Box, Transform} from 'ink';
import type {ReactElement} from 'react';

type Props = {readonly lines: readonly string[]; readonly width: number};

/**
Lines that are already styled and no wider than `width`. Ink caches every string that it measures for ever,
so it is given a constant stand-in to measure, and the real text only when it draws.
*/
export function Lines({lines, width}: Props): ReactElement {
	return (
		<Box width={width} height={lines.length} flexShrink={0}>
			<Transform transform={(_, row) => lines[row] ?? ''}>{lines.map(() => '.').join('\n')}</Transform>
		</Box>
	);
}
