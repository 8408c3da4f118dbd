import {Buffer} from 'node:buffer';
import test from 'ava';
import {capitalOf} from '../../source/lists/entries/alphabet.js';
import {parseWordList} from '../../source/lists/index.js';

const parse = (typed, letters) => parseWordList(Buffer.from(typed.replaceAll(' ', '\n')), {letters});

const spellings = [
	['año Bär', undefined, 'ano bar', 'ANO BAR'],
	['AÑO a\u030Aker Straße', 'keep', 'año åker straße', 'AÑO ÅKER STRAẞE'],
	['Bär Öl Tür Straße café', 'expand', 'baer oel tuer strasse cafe', 'BAER OEL TUER STRASSE CAFE'],
	['IŞIK İzmir kış', 'keep', 'ışık izmir kış', 'IŞIK İZMİR KIŞ'],
	['IŞIK İzmir kış', undefined, 'isik izmir kis', 'ISIK IZMIR KIS'],
	['INDIA año', 'keep', 'india año', 'INDIA AÑO'],
	['Ёжик чаи\u0306 молоко\u0301 сім’я', undefined, 'ёжик чай молоко сімя', 'ЁЖИК ЧАЙ МОЛОКО СІМЯ'],
	['Κόσμος ΟΔΟΣ προϊόν', undefined, 'κοσμοσ οδοσ προιον', 'ΚΟΣΜΟΣ ΟΔΟΣ ΠΡΟΙΟΝ'],
];

for (const [typed, letters, small, capitals] of spellings) {
	test(`${typed} with letters ${letters} is ${small}`, (t) => {
		const {entries, alphabet} = parse(typed, letters);
		t.is(entries.map(({word}) => word).join(' '), small);
		t.is([...small].map((letter) => capitalOf(letter, alphabet)).join(''), capitals);
	});
}

test('one notice says what was folded, or which alphabet was read', (t) => {
	t.deepEqual(parse('año niño café').notices, [
		{message: 'folded ñ to n, é to e, so "año" is ano; --letters keep keeps such letters'},
	]);
	t.deepEqual(parse('año niño', 'keep').notices, []);
	t.deepEqual(parse('кот ток').notices, [{message: 'read in the Cyrillic alphabet, as typed'}]);
});

const refusals = [
	['\u0441at hat', /"сat" has a letter of another script \("с"\)/],
	['кот \u0063ок', /"cок" has a letter of another script \("c"\)/],
	['שלום עולם', /right-to-left/],
	['猫 犬 鳥', /wide characters/],
	['किताब पानी', /letters join/],
];

for (const [typed, message] of refusals) {
	test(`refused: ${typed}`, (t) => {
		t.throws(() => parse(typed), {message});
	});
}
