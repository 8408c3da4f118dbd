import {Buffer} from 'node:buffer';
import test from 'ava';
import {enumerationOf} from '../../../source/formats/word-list/alphabet.js';
import {parseWordList} from '../../../source/formats/word-list/index.js';
import {previewsOf} from '../../../source/formats/word-list/rereading.js';

const parse = (text, options) => parseWordList(Buffer.from(text), options);
const shown = (entries) => entries.map(({word, clue}) => (clue ? `${word}=${clue}` : word)).join('|');
const said = (messages) => messages.map(({message}) => message).join('\n');
const refusalOf = (t, text, options) => said(t.throws(() => parse(text, options), {name: 'InputError'}).faults);

const readings = [
	// What is declared.
	['#separator:Pipe\nlamb|young, woolly\nhen|small, feathery\n', 'lamb=young, woolly|hen=small, feathery'],
	['#separator:tab\n#columns:Clue\tWord\nyoung\tlamb\nfemale\then\n', 'lamb=young|hen=female'],
	['sep=;\ncat;feline\ndog;canine\n', 'cat=feline|dog=canine'],
	[
		'#separator:tab\n#html:true\nA {{c1::lamb}} bleats\t\nA {{c1::hen::bird}} lays\t\n',
		'lamb=A ___ bleats|hen=A ___ lays',
	],
	['#html:true\nlamb\tlamb<hr id=answer>Baby sheep\nhen\then<hr id=answer>Lays\n', 'lamb=Baby sheep|hen=Lays'],
	[
		'Intro.\n\n| A | B |\n|-|-|\n| [lamb](a.md) | Baby &amp; sheep |\n| `hen` | Lays |\n\nThe end.\n',
		'lamb=Baby & sheep|hen=Lays',
	],
	['- word: lamb\n  clue: Baby sheep\n- word: no\n  clue: Not yes\n', 'lamb=Baby sheep|no=Not yes'],
	['{"word": "lamb"}\n{"word": "hen"}\n', 'lamb|hen'],
	['lamb@@a: b\nhen@@c: d\n', 'lamb=a: b|hen=c: d', {separator: '@@'}],
	['thing,about\nlamb,young\nhen,female\n', 'lamb=young|hen=female', {header: 'yes', lines: 'clues'}],
	['word,clue\nlamb,young\n', 'word=clue|lamb=young', {header: 'no', lines: 'clues'}],
	['[{"unit": "Farm", "words": [{"word": "lamb"}]}, {"unit": "Sea", "words": [{"word": "crab"}]}]', 'lamb|crab'],
	["monday:\n  - [lamb, 'Baby sheep']\n  - ['', '']\n  - [hen, 'Lays eggs']\n", 'lamb=Baby sheep|hen=Lays eggs'],
	['Lemma,Word source,Hint,Gloss\nlamb,book,,young\nhen,book,,female\n', 'lamb=young|hen=female'],
	// What is worked out.
	['hay barn---A store for hay\nhen---It lays eggs\n', 'haybarn=A store for hay|hen=It lays eggs'],
	['LAMB/A baby sheep\nHEN/It lays eggs\n', 'lamb=A baby sheep|hen=It lays eggs'],
	['## 1. Hay barn\nA store for hay\n\n## 2. Hen\nIt lays eggs\n', 'haybarn=A store for hay|hen=It lays eggs'],
	[
		'fliegen\tfliegt\tfly\nstudieren\tstudiert\tlearn\nkaufen\tkauft\tbuy\n',
		'fliegen=fly|studieren=learn|kaufen=buy',
		{lines: 'clues'},
	],
	['Animal,Sound\ncow,moo\nhen,cluck\n', 'cow=moo|hen=cluck'],
	['Q: Who moos?\nA: cow\nQ: Who crows at dawn?\nA: rooster\n', 'cow=Who moos?|rooster=Who crows at dawn?'],
	['LAMB A baby sheep\nHEN Lays eggs\n', 'lamb=A baby sheep|hen=Lays eggs'],
	['Name: Sam\nDate: 3 May 2024\n\nlamb: baby sheep\nhen: lays eggs\n', 'lamb=baby sheep|hen=lays eggs'],
	[
		'Lamb: Baby sheep\nTeacher: School Worker\nStable\nHen: Lays\n',
		'lamb=Baby sheep|teacher=School Worker|stable|hen=Lays',
	],
	['day: Tag\nweek: Woche\nyear: Jahr\n', 'day=Tag|week=Woche|year=Jahr'],
	['schola f. (scholae): school\nservus m.: slave\n', 'schola=school|servus=slave'],
	['the, of, and, to\n', 'the|of|and|to'],
	['Sea otter: Swims, dives\nhay barn: A store\n', 'seaotter=Swims, dives|haybarn=A store'],
	['¿Qué tal?\thow are you\n¡Hola!\thello\n', 'quetal=how are you|hola=hello', {columns: ['1', '2']}],
	['CO2: Gas that plants take in\n144: 12 × 12\n', 'co2=Gas that plants take in|144=12 × 12', {digits: true}],
];

for (const [text, expected, options] of readings) {
	test(`reads ${JSON.stringify(text)}, and its pins read the same`, (t) => {
		const {entries, reading} = parse(text, options);
		t.is(shown(entries), expected);
		t.deepEqual(parse(text, {...options, ...reading.pins}).entries, entries);
	});
}

test('a phrase or a clue far down a list is read as it would be on top', (t) => {
	const words = Array.from(
		{length: 150},
		(_, place) => `ab${String.fromCodePoint(97 + (place % 26), 97 + Math.floor(place / 26))}`,
	);
	t.like(parse([...words, 'dog: barks'].join('\n')).entries.at(-1), {word: 'dog', clue: 'barks'});
	t.like(parse([...words, 'hay barn'].map((word) => `- ${word}\n`).join('')).entries.at(-1), {word: 'haybarn'});
});

test('a digit names --digits, and never makes the clue the answer', (t) => {
	for (const text of [
		'CO2: Gas that plants take in\n144: 12 × 12\n42: The answer\nB12: A vitamin\n',
		'144: 12 × 12\n12: A dozen eggs in a box\n',
		'CO2: Gas that plants take in\noxygen: We breathe it\n',
	]) {
		t.regex(refusalOf(t, text), /has a digit.*; --digits takes 0–9 as letters$/);
	}
});

test('--articles drop changes the grid word and its length, and not the key', (t) => {
	const text = 'der Hammer: hammer\nto swim: nager\nl’eau de vie: brandy\nthe: article\n';
	const {entries, alphabet, notices} = parse(text, {articles: 'drop', columns: ['1', '2']});
	t.deepEqual(
		entries.map(({word, spelling}) => [word, spelling, enumerationOf(spelling, alphabet)]),
		[
			['hammer', 'der Hammer', '6'],
			['swim', 'to swim', '4'],
			['eaudevie', 'l’eau de vie', '3 2 3'],
			['the', 'the', '3'],
		],
	);
	t.notRegex(said(notices), /--articles/);
	t.regex(said(parse(text, {columns: ['1', '2']}).notices), /"der Hammer" has; --articles drop/);
	t.is(enumerationOf('3-D film', parse('3-D film: a\nR2: b\n', {digits: true}).alphabet), '1-1 4');
});

test('nonsense is refused even in a pool, and is read with a warning if the flags insist', (t) => {
	const text = 'farm,1\nfarm,2\nfarm,3\nfarm,4\nfarm,5\nfarm,6\n';
	t.regex(refusalOf(t, text, {partial: true}), /^makes no sense as a list of "farm", "farm"/);
	t.like(parse(text, {columns: ['1']}), {isDoubtful: true});
});

test('a close call shows the other reading, and a clear one does not', (t) => {
	const {notices, isDoubtful} = parse('cat,feline\ndog,canine\n');
	t.true(isDoubtful);
	t.regex(said(notices), /--lines clues reads 2 words: cat \("feline"\), dog \("canine"\)/);
	t.false(parse('lamb: Baby sheep\nhen: Lays eggs\n').isDoubtful);
	t.false(parse('lamb\nhen\n').isDoubtful);
});

test('previews start with the reading in force, and each one’s options give it', (t) => {
	const bytes = Buffer.from('horse\tPferd\nr2d2\tRoboter\ncow\tKuh\n');
	const previews = previewsOf(bytes, {columns: ['2', '1']});
	t.like(previews, [
		{count: 3, rows: [{word: 'pferd', clue: 'horse'}]},
		{count: 3, rows: [{word: 'horse', clue: 'Pferd'}], refusal: [{line: 2}]},
	]);
	t.deepEqual(previews[0].refusal, []);
	for (const {options, rows} of previews) {
		t.deepEqual(parseWordList(bytes, {columns: ['2', '1'], ...options, partial: true}).entries, rows);
	}

	t.deepEqual(previewsOf(Buffer.from('%PDF-1.4'), {}), []);
});
