// A message that names a flag must be true and make sense, so each reading is scored and tried before it is named.
import {formatFlags} from '../../text/flags.js';
import {InputError, unlessRefused, type Fault} from '../../errors/input-error.js';
import {counted, listed, quoted} from '../../text/phrases.js';
import type {Candidate} from '../choice/candidates.js';
import {entriesOf, TooManyWordsError, type Entry} from '../entries/index.js';
import {most, share} from '../rows/measures.js';
import {isTold, type Pins, type ReadOptions} from '../reading.js';
import {leastSense} from '../choice/score.js';
import {shown} from './summary.js';

/** A file to advise on. `trial` gives its entries with further flags, and is missing if that would be slow. */
export type Case = {
	readonly candidates: readonly Candidate[];
	readonly options: ReadOptions;
	readonly mostOffers: number;
	readonly elsewhere?: readonly Pins[];
	readonly trial?: (change: ReadOptions) => readonly Entry[] | undefined;
};

/** How near to the best score another must come to be named: beside a list that is read, and one that is refused. */
const nearness = {read: 0.8, refused: 0.75};
/** To come near a score below this is no merit. */
const poorScore = 0.42;

/** What a file may need besides the flags in question. */
const companions: readonly ReadOptions[] = [{}, {digits: true}, {partial: true}];

/** One word a line is no guess at all, whatever the words are. */
export function isWildGuess({confidence, sample, pins}: Candidate, options: ReadOptions): boolean {
	const isAsTyped = sample.every(
		({line, spelling}, place) => line !== sample[place + 1]?.line && !spelling.includes(' '),
	);
	return confidence < leastSense && sample.length > 1 && !isTold(options) && !(isAsTyped && !pins.columns);
}

/** For a list that is read. */
export function doubtsAbout(about: Case): Fault[] {
	const [best] = about.candidates;
	const rivals = rivalsOf(about.candidates, nearness.read).filter(({isDeclared}) => isDeclared === best.isDeclared);
	// The other sheets have a notice of their own.
	const withinCells = about.elsewhere?.filter(({separator}) => separator);
	const offers = [...offersElsewhere(withinCells, about), ...offersOf(rivals.slice(0, 2), about)];
	const isOdd = best.sense < leastSense && !best.whole().isPlain;
	return [
		...(isOdd ? [{message: 'few of these answers look like words for a crossword'}] : []),
		...(offers.length > 0 ? offers : numbersPassedOver(about)).map(({message}) => ({
			message: `if that is wrong, ${message}`,
		})),
	];
}

/** Whoever gives `--digits` expects digits in the answers, even if those cannot be placed. */
function numbersPassedOver({candidates: [best, ...others], options}: Case): Fault[] {
	const withDigits = ({sample}: Candidate): number => share(sample, ({spelling}) => /\d/.test(spelling));
	const rival = others.find((other) => other.pins.columns && withDigits(other) > 0.5);
	if (!rival || !options.digits || isTold(options) || best.isDeclared || withDigits(best) > 0) {
		return [];
	}

	const flags = formatFlags({separator: rival.pins.separator, columns: rival.pins.columns});
	return [
		{
			message: `${flags} takes ${quoted(rival.sample[0].spelling)} and the like as answers, and names any that cannot be placed`,
		},
	];
}

/** For a list that is refused. */
export function withAdvice(error: InputError, about: Case): InputError {
	const {candidates, options, trial} = about;
	const best = candidates.at(0);
	const needsDigits = error.faults.at(-1)!.message.includes('; --digits');
	const isWorthOffering = best && isWildGuess(best, options) && (best.sense > leastSense || best.isDeclared);
	// Where digits are all that is wrong, only a column of plain words is a rival, and never the clues.
	const rivals = rivalsOf(candidates, nearness.refused)
		.filter(({sense}) => sense > (needsDigits ? 0.9 : 0.6))
		.filter((rival) => !takesDeclaredClues(rival, best!));
	const offers = [
		...offersElsewhere(about.elsewhere, about),
		...offersOf(isWorthOffering ? [best, ...rivals] : rivals, about),
	];
	// Digits may tip the choice to another reading, and then the advice has to pin this one.
	const pins = needsDigits && trial && !trial({digits: true}) ? `${formatFlags(best!.pins)} ` : '';
	const faults = error.faults
		.map((fault) => withEncodingsTried(fault, about))
		.map((fault) => ({...fault, message: fault.message.replace('; --digits', () => `; ${pins}--digits`)}));
	return error instanceof TooManyWordsError && offers.length === 0 ? error : new InputError([...faults, ...offers]);
}

/** Nobody who wrote "Word" above one column and phrases in the other meant the phrases as answers. */
const takesDeclaredClues = (rival: Candidate, best: Candidate): boolean =>
	best.isDeclared && !rival.isDeclared && most(rival.sample, ({spelling}) => spelling.includes(' '));

/** The sensible candidates that come so near the first one's score, without those that only repeat a better one. */
export function rivalsOf(candidates: readonly Candidate[], nearness: number): Candidate[] {
	const agreement = ({sample}: Candidate, other: Candidate, field: 'spelling' | 'clue'): number =>
		share([...sample.keys()], (place) => sample[place][field] === other.sample[place]?.[field]);
	const repeatsAnswers = (a: Candidate, b: Candidate): boolean =>
		agreement(a, b, 'spelling') > (a.pins.columns ? 0.5 : 0.999);
	const kept = candidates.slice(0, 1);
	const withOtherClues: Candidate[] = [];
	const isNear = ({score}: Candidate): boolean => score >= nearness * Math.max(kept[0].score, poorScore);
	// Nobody who wrote phrases beside their words meant each word of them as an answer.
	const hasPhrasesAsClues = most(kept.at(0)?.sample ?? [], ({clue}) => clue?.includes(' '));
	const couldBeMeant = ({sense, pins}: Candidate): boolean =>
		sense > leastSense && !(hasPhrasesAsClues && pins.lines === 'words');
	for (const rival of candidates.filter((one) => couldBeMeant(one) && isNear(one))) {
		const like = [...kept, ...withOtherClues].filter((other) => repeatsAnswers(rival, other));
		if (rival.sample.length > 1 && like.every((other) => agreement(rival, other, 'clue') < 0.5)) {
			(like.length > 0 ? withOtherClues : kept).push(rival);
		}
	}

	return [...kept.slice(1), ...withOtherClues];
}

/** A line for each reading that would not be refused in its turn, with its flags and first entries. */
function offersOf(some: readonly Candidate[], about: Case): Fault[] {
	const {options, mostOffers} = about;
	return some.slice(0, isTold(options) ? 0 : mostOffers).flatMap((candidate) => {
		for (const companion of companions) {
			const entries = unlessRefused(() => entriesOf(candidate.whole().items, {...options, ...companion}).entries);
			// Loose words with faults among them are the pieces of something else.
			if (entries && !(candidate.pins.lines === 'words' && entries.some(({fault}) => fault))) {
				const gives = (pins: Pins): boolean =>
					JSON.stringify(about.trial?.({...pins, ...companion})) === JSON.stringify(entries);
				const {encoding, sheet, ...all} = candidate.pins;
				const pins = shorterPins(candidate, about).find((pins) => gives(pins)) ?? all;
				return {message: `${formatFlags({...pins, ...companion})} reads ${firstOf(entries)}`};
			}
		}

		return [];
	});
}

function offersElsewhere(elsewhere: readonly Pins[] | undefined, {trial}: Case): Fault[] {
	return (elsewhere ?? []).slice(0, 3).flatMap((pins) => {
		const flags = companions.map((companion) => ({...pins, ...companion})).find((change) => trial?.(change));
		return flags ? {message: `${formatFlags(flags)} reads ${firstOf(trial!(flags)!)}`} : [];
	});
}

/** Fewer flags that may lead to the same reading. */
function shorterPins(candidate: Candidate, {candidates}: Case): Pins[] {
	const {lines, header, columns} = candidate.pins;
	const agrees = ({pins}: Candidate, some: Pins): boolean =>
		Object.entries(some).every(([name, value]) => String(pins[name as keyof Pins]) === String(value));
	const leading = [{lines}, {header}, {columns}, {header, columns}].filter(
		(some) => candidates.find((other) => agrees(other, some)) === candidate,
	);
	return lines === 'cells' ? [{lines: 'phrases'}, ...leading] : leading;
}

function firstOf(entries: readonly Entry[]): string {
	const usable = entries.filter(({fault}) => !fault);
	const first = usable.slice(0, usable[0].clue ? 2 : 4).map((entry) => shown(entry));
	return `${counted(usable.length, 'word')}: ${first.join(', ')}${usable.length > first.length ? ', …' : ''}`;
}

/** Puts into words the other encodings that a fault offers, where they work. */
function withEncodingsTried({offers, ...fault}: Fault, {trial}: Case): Fault {
	for (const companion of [{}, {lines: 'clues'} as const, {partial: true}]) {
		const working = offers?.choices.filter(({options}) => trial?.({...options, ...companion})) ?? [];
		const named = working.map(({options, gives}) => `${formatFlags({...options, ...companion})} for ${gives}`);
		if (named.length > 0) {
			return {...fault, message: fault.message + offers!.lead + listed(named, 'or')};
		}
	}

	return {...fault, message: fault.message + (offers?.otherwise ?? '')};
}
