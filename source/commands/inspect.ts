import {formatFlags} from '../text/flags.js';
import {formatInspection, inspectionFields} from '../lists/messages/inspection.js';
import {isAboutSkip} from '../lists/messages/skips.js';
import {jsonLine} from '../text/escape.js';
import {spell} from '../lists/entries/index.js';
import {parseWordList, read} from '../lists/index.js';
import {exitCodes, Failure, orFailure} from '../errors/failure.js';
import {baseName} from '../system/paths.js';
import {load, nameOf, type Source} from '../system/read.js';
import {print, tell, tellFailure} from '../system/streams.js';
import type {Options} from '../options/options.js';
import {expectOperands} from './flags/help.js';

/** Shows as much as could be read even of a list that is refused, since that is when it helps most. */
export async function inspect(operands: readonly string[], options: Options): Promise<number> {
	expectOperands('inspect', operands, 1, 1);
	const file = baseName(nameOf(operands[0]));
	const source = await load(operands[0]);
	const inspection = attempt(source, (bytes) => {
		const reading = read(bytes, options);
		const {letters, digits, articles} = options;
		const flags = formatFlags({...reading.pins, letters, digits, articles});
		return {reading, entries: spell(reading.items, options).entries, flags};
	});
	const list = attempt(source, (bytes) => parseWordList(bytes, options));
	const notices = list instanceof Failure ? [] : list.notices;
	if (options.json) {
		const fields = inspection instanceof Failure ? {} : inspectionFields(inspection);
		await print(
			jsonLine({
				file,
				...fields,
				...(list instanceof Failure ? {error: list.message} : {notices: source.located(notices)}),
			}),
		);
	} else if (!(inspection instanceof Failure)) {
		await print(formatInspection(file, inspection));
	}

	// The table shows the skipped lines.
	tell(...source.located(notices.filter((notice) => !isAboutSkip(notice))));
	return list instanceof Failure ? tellFailure(list).exitCode : exitCodes.valid;
}

const attempt = <Value>(source: Source, parser: (bytes: Uint8Array) => Value): Value | Failure =>
	orFailure(() => source.parse(parser));
