// For a list that is read: the other ways to read it, and the parts of the file that were not read.
import type {Fault} from '../../errors/input-error.js';
import {formatFlags} from '../../text/flags.js';
import {listed, quoted} from '../../text/phrases.js';
import type {Candidate} from '../choice/candidates.js';
import {rivalsOf} from '../choice/rivals.js';
import {leastSense} from '../choice/score.js';
import {columnPins, isTold, type Pins} from '../reading.js';
import {share} from '../rows/measures.js';
import {describeOffer, offerOfPins, offerOfReading, type Case} from './offers.js';

/** How near to the best score another must come to be named. */
const nearness = 0.8;

export function doubtsAbout(about: Case): Fault[] {
	const {candidates, options, source, isQuick} = about;
	const [best] = candidates;
	const beside = new Set(best.whole().beside.map((columns) => String(columnPins(columns))));
	const rivals = (isTold(options) ? [] : rivalsOf(candidates, nearness))
		.filter(({isDeclared, pins}) => isDeclared === best.isDeclared && !beside.has(String(pins.columns)))
		.slice(0, isQuick ? 2 : 1);
	const withinCells = isQuick ? (source?.elsewhere ?? []).filter(({separator}) => separator) : [];
	const offers = [
		...withinCells.flatMap((pins) => offerOfPins(pins, about) ?? []),
		...rivals.flatMap((rival) => offerOfReading(rival, about) ?? []),
	].map((offer) => describeOffer(offer));
	const isOdd = best.sense < leastSense && !best.whole().isPlain;
	return [
		...(isOdd ? ['few of these entries look like words for a crossword'] : []),
		...(offers.length > 0 ? offers : numbersPassedOver(about)).map((offer) => `if that is wrong, ${offer}`),
	].map((message) => ({message}));
}

/** Whoever gives `--digits` expects digits in the words, even if those cannot be placed. */
function numbersPassedOver(about: Case): string[] {
	const {
		options,
		candidates: [best, ...others],
	} = about;
	const withDigits = ({sample}: Candidate): number => share(sample, ({spelling}) => /\d/.test(spelling));
	const rival = others.find((other) => other.pins.columns && withDigits(other) > 0.5);
	if (!rival || !options.digits || isTold(options) || best.isDeclared || withDigits(best) > 0) {
		return [];
	}

	const offer = offerOfReading(rival, about);
	const numbers = `column ${rival.pins.columns![0]} has ${quoted(rival.sample[0].spelling)} and the like`;
	return [offer ? describeOffer(offer) : `${numbers}, but too few of those can be placed`];
}

/** An offer for each table that stands beside the one that is read. */
export function aboutTablesBeside(about: Case): Fault[] {
	const tables = isTold(about.options) ? [] : about.candidates[0].whole().beside;
	return tables
		.flatMap((columns) => offerOfPins({columns: columnPins(columns)}, about) ?? [])
		.map((offer) => ({message: `for a table beside this one, ${describeOffer(offer)}`}));
}

/** Names the other sheets, with the flags for one of them that gives a puzzle. */
export function aboutOtherSheets(about: Case): Fault[] {
	const {sheet, elsewhere = []} = about.source!;
	const others = elsewhere.filter((pins) => pins.sheet !== undefined);
	if (others.length === 0) {
		return [];
	}

	const names = listed(others.slice(0, 20).map((pins) => quoted(pins.sheet!)));
	const flags = firstThatWorks(others.slice(0, about.isQuick ? 3 : 1), about);
	const which = others.length === 1 ? 'the other one' : 'one of the others';
	const rest = flags ? `; ${flags} reads ${which}: ${names}` : `, and not ${names}`;
	return [{message: `read the sheet ${quoted(sheet!)}${rest}`}];
}

function firstThatWorks(choices: readonly Pins[], about: Case): string | undefined {
	for (const pins of choices) {
		const offer = offerOfPins(pins, about);
		if (offer?.isPuzzle) {
			return formatFlags(offer.flags);
		}
	}

	return undefined;
}
