// Text that is not Unicode. Any bytes decode as Windows-1252, so the work is to notice when they were something else.
import {InputError} from '../../errors/input-error.js';
import {quoted} from '../../text/phrases.js';

export const western = 'windows-1252';

const westernLetters = 'éèêàâçîïôùûœüöäßñáíóúãõåøæ';
const centralLetters = ['ąćęłńóśźż', 'áčďéěíňřšťúůýžľôä', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž'];
const russianLetters = ['оеаинтсрвлкмдпуяыьгзбі'];

/** Each code page with the common letters of the languages that use it. */
const codePages: ReadonlyArray<readonly [string, readonly string[]]> = [
	['windows-1250', centralLetters],
	['windows-1254', ['çğıİöşü']],
	['windows-1257', ['ąčęėįšųūž', 'āčēģīķļņšūž']],
	['windows-1251', russianLetters],
	['windows-1253', ['αοιετσνηυρπκμλςάέίόήγδωθ']],
	['macintosh', [westernLetters]],
	['iso-8859-2', centralLetters],
	['koi8-r', russianLetters],
	['ibm866', russianLetters],
];

/** What no western language writes, but other code pages look like when read as Windows-1252. */
const garbled = new RegExp(
	[
		'[\u0081\u008D\u008F\u0090\u009D]',
		// Cyrillic and Greek: whole words of accented letters.
		"[¡-ÿ]{4}|(?<![A-Za-zÀ-ÿ’'])[À-ÿ]{3}(?![A-Za-zÀ-ÿ])",
		// Signs inside a word.
		'[¹³¥£¯¾¼ªº±¶¦¬][A-Za-zÀ-ÿ]|[A-Za-zÀ-ÿ]{3}[¹³¾ºª±¶£¥]|[A-Za-zÀ-ÿ][¿¡¯‚„ƒˆ‰¤]|[a-z][†‡¢˜][a-z]|¿[a-zà-ÿ][^?\r\n]{0,200}(?:[\r\n]|$)',
		// Letters in company that they never keep.
		'[a-z][ŠŒŽŸ]|[bcdfghklnrt]š[bcdfghlmnrs]|[œŒ](?![uUiIsSdDnN])|œn(?!o)|[ñÑ](?![aeiouáéíóúAEIOUÁÉÍÓÚ])',
		'[aeiouyáí][øæ](?![nlrs])|[øØ][aeiíá]|[èÈ](?:[aeiouáí]|k)|[ìù][a-z]|ò[ae]|ê[bkzgś]',
	].join('|'),
);

/** Icelandic has these, but so has Turkish, Czech or Lithuanian read wrongly. */
const icelandic = /[ðýþÐÝÞ]/;
const isIcelandic = (text: string): boolean =>
	/[ðþ]/i.test(text) && /[áéíóúæ]/i.test(text) && !/[çüøèëûâî]/i.test(text);

export function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
	try {
		// Without `stream`, some Node releases decode Windows-1252 as Latin-1 and garble curly quotes.
		const decoder = new TextDecoder(encoding, {fatal: true});
		return decoder.decode(bytes, {stream: true}) + decoder.decode();
	} catch {
		return undefined;
	}
}

export function decodeLegacy(bytes: Uint8Array): {text: string; encoding: string} {
	const text = decodeAs(bytes, western)!;
	const sign = garbled.exec(text) ?? (isIcelandic(text) ? undefined : icelandic.exec(text));
	if (!sign || text.includes('\0')) {
		return {text, encoding: western};
	}

	const {line, start, end} = lineAround(text, sign.index);
	const likely = likelyCodePages(bytes.subarray(start, start + 4096), bytes.subarray(0, 4096));
	const lineIn = (encoding: string): string => decodeAs(bytes.subarray(start, end), encoding)?.trim() ?? '';
	const choices = [...likely, western].map((encoding) => ({options: {encoding}, gives: quoted(lineIn(encoding))}));
	throw new InputError([
		{
			line,
			message: 'is not UTF-8, and looks like another code page than Windows-1252. Save it as UTF-8',
			offers: {
				lead: ', or say which is right: ',
				choices,
				otherwise: `; this line may be ${choices[0].gives} (${choices[0].options.encoding})`,
			},
		},
	]);
}

/** Refuses bytes that are UTF-8 on some lines only, and names the first line of the rarer kind. */
export function refuseMixture(bytes: Uint8Array): void {
	// One character a byte, so that well-formed sequences can be matched.
	const text = new TextDecoder('latin1').decode(bytes.map((byte) => (byte >= 0x80 && byte < 0xc0 ? 0xa1 : byte)));
	const sequence = /[\u00C2-\u00DF]¡|[\u00E0-\u00EF]¡¡|[\u00F0-\u00F4]¡¡¡/g;
	// Two letters of a code page may form a sequence by chance, but hardly one of these.
	const surelyUtf8 = /[\u00C2-\u00C5\u00CE-\u00D1]¡|[\u00E1\u00E2\u00EF]¡¡/;
	const kinds = {unicode: [] as number[], other: [] as number[]};
	for (const {0: rest, index} of text.matchAll(/[\u00A1-\u00FF][^\r\n]*/g)) {
		if (/[\u00A1-\u00FF]/.test(rest.replaceAll(sequence, ''))) {
			kinds.other.push(index);
		} else if (surelyUtf8.test(rest)) {
			kinds.unicode.push(index);
		}
	}

	if (kinds.unicode.length > 0 && kinds.other.length > 0) {
		const isOtherOdd = kinds.other.length <= kinds.unicode.length;
		const {line, start, end} = lineAround(text, (isOtherOdd ? kinds.other : kinds.unicode)[0]);
		const shown = quoted(new TextDecoder().decode(bytes.subarray(start, end)).trim());
		const oddity = isOtherOdd ? 'is not UTF-8, though other lines are' : 'is UTF-8, though other lines are not';
		throw new InputError([
			{
				line,
				message: `${shown} ${oddity}: the file mixes encodings. Type this line again, and save the file as UTF-8.`,
			},
		]);
	}
}

function lineAround(text: string, index: number): {line: number; start: number; end: number} {
	const before = text.slice(0, index);
	const start = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
	return {
		line: (before.match(/\r\n|[\r\n]/g)?.length ?? 0) + 1,
		start,
		end: index + text.slice(index, index + 200).search(/[\r\n]|$/),
	};
}

/** The few code pages in which most of the samples' letters belong to one language, best first. */
function likelyCodePages(...samples: readonly Uint8Array[]): string[] {
	const scored = codePages
		.map(([encoding, languages]) => {
			const text = samples.map((sample) => decodeAs(sample, encoding) ?? '').join('\n');
			const letters = text.match(/[\u0080-\u1FFF\u2500-\u25FF]/g) ?? [];
			// Cyrillic or Greek letters do not stand inside Latin words.
			const clashes = text.match(/[a-z][\u0370-\u04FF]|[\u0370-\u04FF][a-z]/gi)?.length ?? 0;
			const isIn = (common: string, letter: string): boolean =>
				common.includes(letter) || common.includes(letter.toLowerCase());
			const fitting = languages.map((common) => letters.filter((letter) => isIn(common, letter)).length);
			return {encoding, text, score: Math.max(...fitting) - clashes};
		})
		.sort((a, b) => b.score - a.score);
	const nearBest = scored.filter(({score}) => score > 0 && score >= 0.9 * scored[0].score);
	const distinct = nearBest.filter(({text}, place) => nearBest.findIndex((other) => other.text === text) === place);
	return distinct.slice(0, 3).map(({encoding}) => encoding);
}
