import test from 'ava';
import fc from 'fast-check';
import {KeyDecoder} from '../../source/ui/key-decoder.js';
import {seeded} from '../helpers/layouts.js';
import {openView} from '../helpers/view.js';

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

// Ctrl+F1, keypad 5, focus, keypad 1, F1 on the Linux console, mouse reports, the terminal's own replies, Alt+q, rxvt's Shift+Insert.
const unknown = [
	'[1;5P',
	'[G',
	'[I',
	'Oq',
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
	const inputs = fc.sample(fc.array(piece, {minLength: 8, maxLength: 8}), seeded(250));
	const view = await openView(t, {settings: {polish: 5}});
	for (const input of inputs) {
		// Quitting is no crash, but would end the test.
		view.session.player.isStopped = false;
		const frame = await view.press(input.join(''), '\u0003'); // eslint-disable-line no-await-in-loop
		t.regex(frame, /^(?:evocross · |The terminal is)/);
	}
});
