// For a list that is refused: what was read, and the flags that would get a puzzle out of it.
import {crowding, crowdingOf, sideFor} from '../../crossword/capacity.js';
import {longestSide, square} from '../../crossword/size.js';
import {InputError, unlessRefused, type Fault} from '../../errors/input-error.js';
import {largestGrid, mayLeaveOut} from '../../run/task.js';
import {formatFlags} from '../../text/flags.js';
import {listed, withCommas} from '../../text/phrases.js';
import type {Candidate} from '../choice/candidates.js';
import {isWildGuess, rivalsOf} from '../choice/rivals.js';
import {leastSense} from '../choice/score.js';
import {FaultyEntriesError, mostEntries, spell, TooManyWordsError} from '../entries/index.js';
import {isTold, type ReadOptions} from '../reading.js';
import {most} from '../rows/measures.js';
import {aboutTablesBeside} from './doubts.js';
import {
	describeOffer,
	entriesIn,
	firstOffer,
	offerOfPins,
	offerOfReading,
	pinned,
	type Case,
	type Offer,
} from './offers.js';
import {summaryOf} from './summary.js';

/** How near to the best score another must come to be named. */
const nearness = 0.75;

/** The sense of a reading whose entries are nearly all different, single words. */
const plainWords = 0.9;

/** So many words fit any usual grid, and fill a page with their clues. */
const usualPick = 20;

const orPartial = (change: ReadOptions): ReadOptions[] => [change, {...change, partial: true}];

export function withAdvice(error: InputError, about: Case): InputError {
	const best = about.candidates.at(0);
	const isRead = best && !isWildGuess(best, about.options) && unlessRefused(best.whole);
	const isTooLong = error instanceof TooManyWordsError;
	const hasFaults = error instanceof FaultyEntriesError;
	const ways = isRead
		? [...(isTooLong ? waysToShorten(best, about) : []), ...(hasFaults ? waysToMend(best, about) : [])]
		: [];
	const faults = error.faults.map((fault) => withEncodingsTried(fault, about));
	const last = faults.at(-1)!;
	const told = faults.with(-1, ways.length > 0 ? {...last, message: `${last.message}; ${ways.join(', or ')}`} : last);
	const needsDigits = hasFaults && isMendedBy({digits: true}, best!, about);
	const others = [...otherReadings(about, needsDigits), ...(isRead ? aboutTablesBeside(about) : [])];
	const summary = isRead ? summaryFor(best, about, isTooLong) : undefined;
	// A stream is read no further once it is too long, unless another reading may yet take it all.
	return isTooLong && others.length === 0
		? new TooManyWordsError(told, summary)
		: new InputError([...told, ...others], summary);
}

/** Of a list that is too long, only the start may have been read. */
function summaryFor({whole}: Candidate, {options}: Case, isTooLong: boolean): string | undefined {
	const {items} = whole();
	const limit = mostEntries(options);
	const entries = spell(items.slice(0, limit), options);
	return summaryOf(whole(), entries, isTooLong ? `over ${withCommas(limit)} words` : undefined);
}

/** The first of the changes that gives a puzzle in the reading that was refused, with what it does. */
function wayOut(changes: readonly ReadOptions[], does: string, best: Candidate, about: Case): string[] {
	const offer = firstOffer(changes, about, entriesIn(best, about));
	// Digits may tip the choice to another reading, and then the flags have to pin this one.
	const exact = (found: Offer): Offer =>
		found.flags.digits && about.isQuick ? pinned(found, best, about, [{}]) : found;
	if (!offer?.isPuzzle) {
		return [];
	}

	const {size, ...flags} = exact(offer).flags;
	const side = typeof size === 'object' ? size.rows : size;
	return [`${formatFlags({size: side, ...flags})} ${does}`];
}

function waysToShorten(best: Candidate, about: Case): string[] {
	const orWithDigits = (change: ReadOptions): ReadOptions[] => [change, {digits: true, ...change}];
	return mayLeaveOut(about.options)
		? []
		: [
				...wayOut(orWithDigits({pick: usualPick}), 'draws some of them', best, about),
				...wayOut(orWithDigits({partial: true}), 'places as many as fit', best, about),
			];
}

const isMendedBy = (change: ReadOptions, {whole}: Candidate, {options}: Case): boolean =>
	spell(whole().items, {...options, ...change}).entries.every(({fault}) => !fault);

/** A flag that makes every entry a word, and the one that leaves the faulty entries out. */
function waysToMend(best: Candidate, about: Case): string[] {
	const {entries} = spell(best.whole().items, about.options);
	const words = entries.map(({word}) => word);
	const sides = [Math.max(...words.map(({length}) => length)), Math.min(sideFor(words, crowding.easy), longestSide)];
	const mends: Array<[ReadOptions[], string]> = [
		[sides.map((side) => ({size: square(Math.min(side, longestSide))})), 'makes room'],
		[orPartial({digits: true}), 'takes 0–9 as letters'],
		[orPartial({letters: 'keep'}), 'takes such letters'],
	];
	const mend = mends.find(([[change]]) => isMendedBy(change, best, about));
	const faulty = entries.filter(({fault}) => fault).length === 1 ? 'it' : 'these entries';
	const usable = entries.filter(({fault}) => !fault).map(({word}) => word);
	const isCrowded = crowdingOf(usable, largestGrid(about.options)) > crowding.hard;
	const rest = isCrowded ? ' and places as many of the others as fit' : '';
	return [
		...(mend ? wayOut(...mend, best, about) : []),
		...wayOut([{partial: true}], `leaves ${faulty} out${rest}`, best, about),
	];
}

function otherReadings(about: Case, needsDigits: boolean): Fault[] {
	const {candidates, options, source, isQuick} = about;
	const best = candidates.at(0);
	const isWorthOffering = best && isWildGuess(best, options) && (best.sense > leastSense || best.isDeclared);
	// Where digits are all that is wrong, only a column of plain words is a rival, and never the clues.
	const near = rivalsOf(candidates, nearness).filter(({sense}) => sense > (needsDigits ? plainWords : 0.6));
	// A reading that cannot be placed is no measure for the others, whatever it scores.
	const isUseless = best && !needsDigits && most(spell(best.sample, options).entries, ({fault}) => fault);
	const far = isUseless ? rivalsOf(candidates, 0).filter(({sense}) => sense > plainWords) : [];
	const rivals = [...near, ...far].filter((rival) => !takesDeclaredClues(rival, best!));
	const mostOffers = isQuick ? 3 : 1;
	const all = new Set([...looseWordsIn(candidates), ...(isWorthOffering ? [best] : []), ...rivals]);
	const readings = isTold(options) ? [] : [...all];
	return [
		...(source?.elsewhere ?? []).slice(0, mostOffers).flatMap((pins) => offerOfPins(pins, about) ?? []),
		...readings.slice(0, mostOffers).flatMap((candidate) => offerOfReading(candidate, about) ?? []),
	].map((offer) => ({message: describeOffer(offer)}));
}

/** No phrase or clue has so many words, nearly all of them different. */
const mostWordsInClue = 100;

/** Hundreds of words on a line score as prose, and a stray tab among them makes two cells. */
function looseWordsIn(candidates: readonly Candidate[]): Candidate[] {
	const loose = candidates.find(({pins}) => pins.lines === 'words');
	if (!loose || loose === candidates[0] || loose.sense <= plainWords) {
		return [];
	}

	const lines = new Set(loose.sample.map(({line}) => line));
	return loose.sample.length / lines.size > mostWordsInClue ? [loose] : [];
}

/** Nobody who wrote "Word" above one column and phrases in the other wanted the phrases on the grid. */
const takesDeclaredClues = (rival: Candidate, best: Candidate): boolean =>
	best.isDeclared && !rival.isDeclared && most(rival.sample, ({spelling}) => spelling.includes(' '));

/** Puts into words the other encodings that a fault offers, where they work. */
function withEncodingsTried({offers, ...fault}: Fault, about: Case): Fault {
	if (!offers) {
		return fault;
	}

	// An encoding that reads the file only with more help than another is the wrong one.
	for (const companion of about.isQuick ? [{}, {lines: 'clues'} as const, {partial: true}] : []) {
		const named = offers.choices.flatMap(({options, gives}) => {
			const flags = {...options, ...companion};
			const offer = about.trial(flags) && firstOffer(orPartial(flags), about);
			return offer
				? `${formatFlags(offer.flags)} for ${gives}${offer.isPuzzle ? '' : ' (its words make no crossword)'}`
				: [];
		});
		if (named.length > 0) {
			return {...fault, message: fault.message + offers.lead + listed(named, 'or')};
		}
	}

	return {...fault, message: fault.message + offers.otherwise};
}
