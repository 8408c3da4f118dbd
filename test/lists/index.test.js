import {Buffer} from 'node:buffer';
import test from 'ava';
import fc from 'fast-check';
import {InputError} from '../../source/errors/input-error.js';
import {parseWordList} from '../../source/lists/index.js';
import {seeded, wordFrom} from '../helpers/layouts.js';

const parse = (content, form) => parseWordList(Buffer.from(content), {lines: form});
const wordsOf = (content, form) =>
	parse(content, form)
		.entries.map(({word}) => word)
		.join(' ');
const noticesOf = (content, form) =>
	parse(content, form)
		.notices.map(({line, message}) => `${line ?? '-'}: ${message}`)
		.join('\n');
const faultsOf = (t, content) =>
	t
		.throws(() => parse(content), {instanceOf: InputError})
		.faults.map(({line, message}) => `${line ?? '-'}: ${message}`)
		.join('\n');

const clean = 'otter\nbadger\nfox\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

const plainForms = {
	clean: [clean],
	'CRLF and no final newline': ['otter\r\nbadger\r\nfox'],
	CR: ['otter\rbadger\rfox\r'],
	BOM: [`\uFEFF${clean}`],
	'UTF-16LE': [utf16(`\uFEFF${clean}`)],
	'UTF-16BE': [utf16(`\uFEFF${clean}`).swap16()],
	'UTF-16 without a BOM': [utf16(clean)],
	'Windows-1252': [Buffer.from('\u00F6tter\nbad\u0092ger\nfox\n', 'latin1'), /Windows-1252/],
	'blank lines and stray spaces': ['\n  otter\u00A0\n\n\tbadger \n\u200Bfox\t\n\n'],
	capitals: ['OTTER\nBadger\nFOX\n'],
	numbers: ['1. otter\n2) badger\n(3) fox\n'],
	'bare numbers': ['1 otter\n2 badger\n3 fox\n'],
	'Word’s numbers': ['1.\totter\n2.\tbadger\n3.\tfox\n'],
	'a column of numbers': ['1,otter\n2,badger\n3,fox\n'],
	bullets: ['• otter\n- badger\n* fox\n'],
	comments: ['# Week 3: animals\notter # swims: fast\nbadger\n#owl\nfox\n'],
	'a title': [`Animals of the wood\n${clean}`, /^1: skipped "Animals of the wood" as a title$/],
	'a title set apart': [`Animals\n\n${clean}`, /skipped "Animals" as a title/],
	'a title with a colon': [`Week 3 words:\n${clean}`, /as a title/],
	'an underlined title': [`animals\n=======\n${clean}`, /as a title/],
	'a title over numbers': ['animals\n1. otter\n2. badger\n3. fox\n', /as a title/],
	'a header': [`Word\n${clean}`, /^1: skipped "Word" as a header$/],
	'one line of spaces': ['otter badger fox'],
	'one line of commas': ['otter, badger, fox\n'],
	'one line of tabs': ['otter\tbadger\tfox\n'],
	'lines of semicolons': ['otter; badger;\nfox\n', /^1: read "otter; badger" as 2 words$/],
	'quoted cells': ['"otter",\n"badger",\n"fox",\n,\n'],
	'two words on one line': ['otter\nbadger fox\n', /--lines phrases .*badgerfox\n2: read "badger fox" as 2 words$/],
};

for (const [name, [content, notice = /^$/]] of Object.entries(plainForms)) {
	test(`same words: ${name}`, (t) => {
		t.is(wordsOf(content), 'otter badger fox');
		t.regex(noticesOf(content), notice);
	});
}

const clueForms = {
	tabs: 'Polar bear\tWhite, large: a hunter\nOtter\tSwims\n',
	colons: 'Polar bear: White, large: a hunter\nOtter: Swims\n',
	dashes: 'Polar bear - White, large: a hunter\nOtter – Swims\n',
	'numbered, under a title': 'Arctic life\n1. Polar bear: White, large: a hunter\n2. Otter: Swims\n',
	'under a labelled title': 'Title: Arctic life\nPolar bear: White, large: a hunter\nOtter: Swims\n',
	CSV: 'Polar bear,"White, large: a hunter"\r\nOtter,Swims\r\n',
	'CSV typed without quotes': 'Polar bear, White, large: a hunter\nOtter, Swims\n',
	'CSV with semicolons': 'sep=;\nWord;Clue\nPolar bear;White, large: a hunter\n;\nOtter;Swims\n',
	'CSV with a title and a header': 'Arctic life,\n,\nWord,Clue\n"Polar bear","White, large: a hunter"\nOtter,Swims\n',
	'CSV with more columns, clue first':
		'No,Clue,Answer,Notes\n1,"White, large: a hunter",Polar bear,easy\n2,Swims,Otter,\n',
	'CSV with a line break in a cell': 'Polar bear,"White,\nlarge: a hunter"\nOtter,Swims\n',
	'a flash-card export': '#separator:tab\n#html:false\nPolar bear\tWhite, large: a hunter\tzoo\nOtter\tSwims\tzoo\n',
};

for (const [name, content] of Object.entries(clueForms)) {
	test(`same clues: ${name}`, (t) => {
		t.deepEqual(
			parse(content).entries.map(({word, spelling, clue}) => [word, spelling, clue]),
			[
				['polarbear', 'Polar bear', 'White, large: a hunter'],
				['otter', 'Otter', 'Swims'],
			],
		);
	});
}

test('accents fold, hyphens and apostrophes drop, and the spelling is kept', (t) => {
	const typed = ['Café', 'Straße', 'Jack-o’-lantern', 'Œuvre', 'nai\u0308ve', 'ﬁne'];
	t.is(wordsOf(typed.join('\n')), 'cafe strasse jackolantern oeuvre naive fine');
	t.deepEqual(
		parse(typed.join('\n')).entries.map(({spelling}) => spelling),
		typed,
	);
});

test('a repeated word stays, with a notice', (t) => {
	t.is(wordsOf('cat\nhat\nCat\n'), 'cat hat cat');
	t.regex(noticesOf('cat\nhat\nCat\n'), /^3: "Cat" is repeated from line 1/);
});

test('a first word that might be a heading is kept, with a notice', (t) => {
	t.is(wordsOf(`word\n${clean}`), 'word otter badger fox');
	t.is(wordsOf(`Paris\n${clean}`), 'paris otter badger fox');
	t.regex(noticesOf(`Paris\n${clean}`), /if it is a heading/);
	t.is(wordsOf(`widow wine\n${clean}`), 'widow wine otter badger fox');
	t.is(wordsOf('answer, question, test\npupil, class, desk\n'), 'answer question test pupil class desk');
});

test('lines that could be words, phrases or clues need the flag', (t) => {
	const content = 'otter swims on its back\nbadger digs: deep setts\nfox hunts at night\n';
	t.regex(faultsOf(t, content), /^1: .*\n.*--lines clues reads 3 words: otter \("swims on its back"\)/);
	t.regex(faultsOf(t, 'polar bear\narctic fox\n'), /--lines phrases reads 2 words: polarbear, arcticfox/);
	t.regex(faultsOf(t, 'otter swims well, eats fish\nbadger digs setts, at night\n'), /--lines/);
	t.is(wordsOf('otter swims well, eats fish\nbadger digs setts, at night\n', 'clues'), 'otter badger');
	t.is(wordsOf('Word,Clue\npiece of cake,Easy\nover the moon,Glad\n'), 'pieceofcake overthemoon');
	t.deepEqual(
		parse(content, 'clues').entries.map(({word, clue}) => `${word}=${clue}`),
		['otter=swims on its back', 'badger=digs: deep setts', 'fox=hunts at night'],
	);
	t.is(wordsOf('polar bear\narctic fox\n', 'phrases'), 'polarbear arcticfox');
	t.is(wordsOf('polar bear\narctic fox\n', 'words'), 'polar bear arctic fox');
});

test('two columns of single words are words unless told otherwise', (t) => {
	t.is(wordsOf('cat,feline\ndog,canine\n'), 'cat feline dog canine');
	t.regex(noticesOf('cat,feline\ndog,canine\n'), /--lines clues/);
	t.is(wordsOf('cat,feline\ndog,canine\n', 'clues'), 'cat dog');
	t.is(wordsOf('word,clue\ncat,feline\ndog,canine\n'), 'cat dog');
});

test('all faults are named at once, with line and word', (t) => {
	t.deepEqual(
		faultsOf(t, `cat\nr2d2\nкот\nx\n${'a'.repeat(21)}\nbe\u001Bll\n`)
			.split('\n')
			.map((line) => line.split(';')[0]),
		[
			'2: "r2d2" has a digit',
			'3: "кот" has a letter of another script ("к")',
			'4: "x" has one letter',
			`5: "${'a'.repeat(21)}" has 21 letters`,
			'6: "be\u001Bll" has a control character',
		],
	);
});

const refusals = {
	empty: ['', /empty/],
	'a rule in mid-list': ['cat\ndog\n-----\nhen\nfox\n', /^3: "-----" has no letters/],
	'only a header': ['Word,Clue\n', /empty/],
	'a clue without a word': ['cat,A pet\n,Barks a lot\nhen,Lays eggs\n', /^2: the place for the word is empty/],
	'one word': ['cat\n', /at least two/],
	'201 words': ['cat\n'.repeat(201), /more than 200 words/],
	'over 1 MB': [`cat\nhat\n${' '.repeat(1_000_000)}`, /1 MB/],
	binary: [Buffer.from([1, 0, 0, 2, 200, 0, 0, 9, 9, 9, 9]), /binary/],
	xlsx: ['PK\u0003\u0004abc', /\.xlsx.*Save it as CSV or plain text/],
	'Windows-1251': [Buffer.from([0xea, 0xee, 0xf2, 10, 0xf2, 0xee, 0xea]), /another code page/],
	'Mac Roman': [Buffer.from('tea\ncaf\u008E\n', 'latin1'), /^2: .*another code page/],
	'an unclosed quote': ['cat,A pet\ndog,"Barks at you\nhen,Lays eggs\n', /^2: a quotation mark/],
	'a number that is no list marker': ['cat: A pet\n7 up: A drink\nhen: Lays eggs\n', /^2: "7 up" has a digit/],
};

for (const [name, [content, message]] of Object.entries(refusals)) {
	test(`refused: ${name}`, (t) => {
		t.regex(faultsOf(t, content), message);
	});
}

test('control characters are taken out of clues', (t) => {
	t.is(parse('cat: A \u001B[2Jpet\u202E\nhat: Worn\n').entries[0].clue, 'A [2Jpet');
});

test('a clean list always reads as itself', (t) => {
	const word = fc.oneof(
		wordFrom('abcdefghijklmnopqrstuvwxyz', 20),
		fc.constantFrom('word', 'clue', 'answer', 'title', 'no', 'id', 'sep', 'the'),
	);
	fc.assert(
		fc.property(fc.array(word, {minLength: 2}), fc.constantFrom('\n', '\r\n', '\n\n'), (words, lineEnd) => {
			t.is(wordsOf(words.join(lineEnd)), words.join(' '));
		}),
		seeded(500),
	);
});

test('any bytes give words or a clear error', (t) => {
	const pieces = [
		'cat',
		'Dog',
		'Word',
		'Clue',
		'é',
		'1',
		'.',
		' ',
		' ',
		'\n',
		'\n',
		'\r',
		'\t',
		',',
		';',
		':',
		' - ',
		'"',
		'#',
		'===',
		'\u001B',
		'\uFEFF',
		'😀',
		'sep=',
		...'|[{*?()',
	];
	const text = fc
		.array(fc.constantFrom(...pieces), {maxLength: 30, size: 'max'})
		.map((parts) => Buffer.from(parts.join('')));
	fc.assert(
		fc.property(
			fc.oneof(fc.uint8Array(), text, text, text),
			fc.constantFrom(undefined, undefined, 'words', 'phrases', 'clues', 'pairs'),
			(bytes, form) => {
				try {
					const {entries} = parseWordList(bytes, {lines: form});
					t.true(
						entries.length >= 2 &&
							entries.every(({word, clue = ''}) => /^\p{Ll}{2,20}$/u.test(word) && !/\p{Cc}/u.test(clue)),
					);
				} catch (error) {
					if (!(error instanceof InputError)) {
						throw error;
					}

					t.not(error.message, '');
				}
			},
		),
		seeded(1500),
	);
});

test('a megabyte of one character ends in an error, not a hang', (t) => {
	for (const filler of [' ', ',', '"', '\t', 'a', 'a ', '-', ':', '1', '1,', 'a\n', '\n', '#']) {
		t.throws(() => parse(`x${filler.repeat(900_000 / filler.length)}x\ny,1\nz,2\n`), {instanceOf: InputError});
	}
});
