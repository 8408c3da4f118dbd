/* eslint-disable ava/no-ignored-test-files -- view.test.js runs these. */
import test from 'ava';
import fc from 'fast-check';
import {KeyDecoder} from '../../../source/ui/key-decoder.js';
import {seeded} from '../../helpers/layouts.js';
import {openView} from '../../helpers/view.js';

const namesIn = (...chunks) => {
	const decoder = new KeyDecoder();
	return chunks.flatMap((chunk, place) => {
		const keys = decoder.read(chunk, place * 200);
		if (decoder.endsInEscape) {
			decoder.takeEscape();
		}

		return keys.map(({name}) => name);
	});
};

// Ctrl+F1, keypad 5, focus, F2, keypad 1 with Ctrl, F1 on the Linux console, mouse reports, the terminal's own replies, Alt+q, rxvt's
// Shift+Insert.
const unknown = [
	'[1;5P',
	'[G',
	'[I',
	'OQ',
	'O5q',
	'[[A',
	'[Mqqs',
	'[<0;3;4M',
	'[?1;2c',
	']11;rgb:eeee/dddd/aaaa\u0007',
	'P>|query\u001B\\',
	'[2$',
].map((rest) => `\u001B${rest}`);

test('an unknown sequence is no key, wherever it is split', (t) => {
	for (const sequence of unknown) {
		for (let cut = /^.[\]P]/.test(sequence) ? 2 : 1; cut <= sequence.length; cut++) {
			t.deepEqual(
				namesIn(sequence.slice(0, cut), `${sequence.slice(cut)}n`),
				['n'],
				`${JSON.stringify(sequence)} at ${cut}`,
			);
		}
	}

	t.deepEqual(namesIn('\u001Bq\u001B\u001B[Gn'), ['n']);
});

test('known sequences are named, and a key after Escape is itself', (t) => {
	t.deepEqual(namesIn('\u001B[A\u001BOB\u001B[6~\r\u007Fя'), ['up', 'down', 'pagedown', 'enter', 'backspace', 'я']);
	t.deepEqual(namesIn('\u001B', 'q'), ['q']);
});

test('the keypad works in application mode', (t) => {
	const keypad = [...'pqrstuvwxykmnjoM'].map((letter) => `\u001BO${letter}`).join('');
	t.deepEqual(namesIn(keypad), [...'0123456789+-.*/', 'enter']);
});

test('Alt and any key costs no later key', (t) => {
	for (let code = 0x20; code < 0x7f; code++) {
		const alt = `\u001B${String.fromCodePoint(code)}`;
		t.deepEqual(namesIn(alt, 'n', '2', 'G'), ['n', '2', 'G'], alt);
		t.deepEqual(namesIn(alt, '2', 'n'), ['2', 'n'], alt);
		t.deepEqual(namesIn(alt, '\u001B[A', '\r'), ['up', 'enter'], alt);
	}

	for (const opener of ']PX^_') {
		t.deepEqual(namesIn(`\u001B${opener}nq`), ['n', 'q'], opener);
	}
});

test('any key typed after Escape is itself, and so is the next', (t) => {
	for (const key of '[O]PX^_') {
		t.deepEqual(namesIn('\u001B', key, 'n'), [key, 'n']);
	}
});

test('a key that cannot be part of a sequence ends it', (t) => {
	t.deepEqual(namesIn('\u001B[1;\rn', '\u001B[яn', '\u001BO\u001A'), ['enter', 'n', 'я', 'n', 'ctrl+z']);
});

test('a sequence that comes a byte at a time is one key', (t) => {
	const decoder = new KeyDecoder();
	const keys = [...'\u001B[D\u001BOP'].flatMap((byte, time) => decoder.read(byte, time));
	t.deepEqual(keys, [{name: 'left'}]);
});

test('the keys of rxvt, the keypad and the Linux console are known', (t) => {
	t.deepEqual(namesIn('\u001B[7~\u001B[8~\u001B[7$\u001B[8^\u001BOM\u001B\t'), ['home', 'end', 'enter', 'shift+tab']);
});

test('text that comes all at once is a paste, with no brackets too', (t) => {
	for (const pasted of [
		'lamb: Baby sheep\rsquid: Has ten arms\r',
		'ant\tSmall\r\nbee\tBusy',
		'ox\nox',
		'squid',
		'кит\nёж',
	]) {
		t.deepEqual(new KeyDecoder().read(pasted, 0), [{name: 'paste', pasted}]);
	}

	t.deepEqual(new KeyDecoder().read('seq\r\n', 0), [{name: 'paste', pasted: 'seq'}, {name: 'enter'}]);
});

test('a long paste stays one wherever it is cut, and Enter after it is a key', (t) => {
	const text = 'lamb: Baby sheep\rsquid: Has ten arms\r';
	for (let cut = text.indexOf('squid') + 1; cut < text.length - 1; cut++) {
		t.deepEqual(namesIn(text.slice(0, cut), text.slice(cut), '\r'), ['paste', 'paste', 'enter']);
	}
});

test('held keys, quick typing and a scripted word are no paste', (t) => {
	for (const typed of ['n'.repeat(30), 'sq', 'o1\r', 'atiger\r']) {
		t.is(namesIn(typed).join('').replace('enter', '\r'), typed);
	}
});

test('a paste is one key, and Ctrl+C gets out of one that never ends', (t) => {
	t.deepEqual(new KeyDecoder().read('\u001B[200~q\u001B[Ar\u001B[201~', 0), [{name: 'paste', pasted: 'q\u001B[Ar'}]);
	t.deepEqual(namesIn('\u001B[200~q', '\u0003'), ['ctrl+c']);
});

test('no bytes on stdin crash the view', async (t) => {
	const piece = fc.oneof(
		fc.constantFrom(
			...'aaduuoosenrR1234?[]0.x: \t\r\r\r\u001B\u007F',
			'cat',
			'hat\r',
			'я',
			'\u001B[200~',
			'\u001B[201~',
			...[...'ABCDZ'].map((final) => `\u001B[${final}`),
			...unknown,
		),
		fc.string({unit: 'binary-ascii', maxLength: 2}),
	);
	const inputs = fc.sample(fc.array(piece, {minLength: 8, maxLength: 8}), seeded(120));
	const view = await openView(t, {settings: {polish: 5}});
	// Quitting is no crash, but would end the test.
	const {player} = view.session;
	player.stop = () => {};
	t.teardown(() => delete player.stop);
	for (const input of inputs) {
		const frame = await view.press(input.join(''), '\u0003'); // eslint-disable-line no-await-in-loop
		t.regex(frame, /^(?:evocross · |The terminal is)/);
	}
});
