import type {ReactElement} from 'react';
import {fit} from '../draw/text.js';
import {theme} from '../draw/theme.js';
import {bindings} from '../state/keys.js';
import type {Message} from '../state/session.js';
import {Lines} from './lines.js';

/** The answer to the last key if it had one, and else as many key hints as fit. */
export function Footer({message, width}: {readonly message?: Message; readonly width: number}): ReactElement {
	const line = message ? (message.ok ? theme.good : theme.bad)(fit(message.text, width, 'middle')) : hintsFor(width);
	return <Lines width={width} lines={[line]}/>;
}

function hintsFor(width: number): string {
	const hints = bindings.flatMap(({label, hint}) => hint ? [{label, ...hint}] : []);
	const upTo = (limit: number): typeof hints => hints.filter(({rank}) => rank <= limit);
	const limit = [4, 3, 2, 1, 0].find(limit => upTo(limit).map(({label, text}) => `${label} ${text}`).join('  ').length <= width) ?? -1;
	return upTo(limit).map(({label, text}) => `${theme.accent(label)} ${text}`).join('  ');
}
