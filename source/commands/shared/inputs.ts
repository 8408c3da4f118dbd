// Reads the files that a search's options name: the user's operators, and the answer to start from.
import {foundLayout, readAnswer} from '../../answers/read.js';
import {liesInside} from '../../crossword/layout.js';
import {sizeLabel} from '../../crossword/size.js';
import {Failure} from '../../errors/failure.js';
import {ownOperatorsIn} from '../../evolution/own/names.js';
import type {Options} from '../../options/options.js';
import {largestGrid} from '../../run/task.js';
import {loadOperators} from '../../system/own/load.js';
import {load, nameOf, type LoadedList} from '../../system/read.js';
import {tell, tellLogged, tellOnce} from '../../system/streams.js';
import {counted} from '../../text/phrases.js';

/** These are inputs too, so no command may write over them. */
export const filesNamedIn = (options: Options): string[] =>
	[ownOperatorsIn(options).map(({name}) => name), options.from ?? []].flat();

export const withOperators = <Some extends Options>(options: Some): Some => ({
	...options,
	own: loadOperators(ownOperatorsIn(options), {log: tellLogged, warn: tellOnce}),
});

/** The answer need not be valid or in the course's format, since the checker judges whatever comes of it. */
export async function withStart<Some extends Options>(
	options: Some,
	{entries}: Pick<LoadedList, 'entries'>,
): Promise<Some> {
	if (options.from === undefined) {
		return options;
	}

	const source = await load(options.from);
	const {layout} = source.parse((bytes) => foundLayout(readAnswer(bytes, entries, true)));

	const size = largestGrid(options);
	const outside = layout.filter((placed) => !liesInside(placed, size));
	if (outside.length > 0) {
		const pushed = `${counted(outside.length, 'word')} lay outside the ${sizeLabel(size)} grid`;
		tell(`${nameOf(options.from)}: ${pushed}, and will be pushed inside; --size sets another grid`);
	}

	return {...options, start: layout};
}

export function refuseStartForFolder({from}: Options): void {
	if (from !== undefined) {
		throw new Failure('--from names the answer for one list, so it does not go with a folder of lists');
	}
}
