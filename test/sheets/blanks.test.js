import {Buffer} from 'node:buffer';
import test from 'ava';
import {spell} from '../../source/lists/entries/index.js';
import {parseWordList} from '../../source/lists/index.js';
import {blankedClue} from '../../source/sheets/blanks/index.js';
import {exported} from '../../source/sheets/index.js';
import {lay} from '../helpers/layouts.js';

function printed(spelling, clue, {language, ...rules} = {}) {
	const {entries, alphabet} = spell([{line: 1, spelling, clue}], rules);
	return blankedClue(entries[0], alphabet, language)?.text;
}

test('an answer is blanked in its own clue, however it is written there', (t) => {
	const cases = [
		['kettle', 'Put the kettle on. KETTLES boil; the Kettle’s lid', 'Put the ____ on. ____S boil; the ____’s lid'],
		['bake', 'She baked it, and the baker is baking', 'She ____d it, and the ____r is ____ing'],
		['run', 'He runs, and is running', 'He ____s, and is ____ing'],
		['baby', 'Two babies', 'Two ____ies'],
		['knife', 'Sharp knives', 'Sharp ____ves'],
		['box', 'Two boxes', 'Two ____es'],
		['go', 'He goes, and it is good', 'He ____es, and it is good'],
		['sun', 'A sun-dried fruit', 'A ____-dried fruit'],
		['polar bear', 'Polar bears are a kind of bear', '____s are a kind of ____'],
		['look after', 'She looked after him', 'She ____ him'],
		['ice-cream', 'An ice cream or an icecream cone', 'An ____ or an ____ cone'],
		['icecream', 'Ice cream is cold', '____ is cold'],
		['email', 'Send an e-mail', 'Send an ____'],
		["o'clock", 'Six o’clock', 'Six ____'],
		['don’t', "I don't know", 'I ____ know'],
		['café', 'A CAFE, or a cafe\u0301 in Paris', 'A ____, or a ____ in Paris'],
		['eau', 'Je bois de l’eau', 'Je bois de l’____'],
		['Straße', 'DIE STRASSE IST LANG', 'DIE ____ IST LANG', {letters: 'keep'}],
		['Bär', 'Zwei Bären', 'Zwei ____en', {letters: 'expand', language: 'de'}],
		['der Hammer', 'Der Hammer ist schwer', 'Der ____ ist schwer', {articles: 'drop'}],
		['der Hammer', 'Der Hammer? Nimm den Hammer', '____? Nimm den ____'],
		['ışık', 'IŞIKLAR yandı', '____LAR yandı', {letters: 'keep', language: 'tr'}],
		['flor', 'Las flores huelen', 'Las ____es huelen', {language: 'es'}],
		['кошка', 'Ко́шка спит, не буди кошку', '____ спит, не буди ____у'],
		['ёжик', 'Ежик колючий', '____ колючий'],
		['ήλιος', 'Ο ΗΛΙΟΣ, το φως του ήλιου', 'Ο ____, το φως του ____ου'],
		['apple', '我喜欢apple。', '我喜欢____。'],
		['CO2', 'Plants take in CO₂', 'Plants take in ____', {digits: true}],
		['blanket', 'A warm blan\u00ADket', 'A warm ____'],
	];
	for (const [spelling, clue, expected, rules] of cases) {
		t.is(printed(spelling, clue, rules), expected);
	}
});

test('each word of a phrase is blanked wherever it stands, but for the short function words', (t) => {
	const cases = [
		['be in a hurry', 'I can’t stop, I am in a hurry.', 'I can’t stop, I am in a ____.'],
		['brush your teeth', 'She brushes her teeth, not your hair', 'She ____es her ____, not your hair'],
		['pick up', 'Dad picked you up', 'Dad ____ed you up'],
		['go to sea', 'He goes to work on the sea', 'He ____es to work on the ____'],
		['sich die Hände waschen', 'Wer sich wäscht, hat reine Hände', 'Wer sich wäscht, hat reine ____'],
		['hay barn', 'Barn', 'Put the letters in order: A A B H N R Y'],
	];
	for (const [spelling, clue, expected] of cases) {
		t.is(printed(spelling, clue), expected);
	}
});

test('other words that only contain the answer stay', (t) => {
	const cases = [
		['cat', 'A category of scattered cattle'],
		['car', 'He cares for a card, and cared for a carpet'],
		['hat', 'She hated that'],
		['be', 'A bed for a bee'],
		['the', 'A thing'],
		['ear', 'Early on, we hear with it'],
		['moth', 'My mother hates it'],
		['won', 'It won’t be lost'],
		['well', 'We’ll draw water'],
		['island', 'It is land in the sea'],
		['polar bear', 'It has a beard, and is not bipolar'],
		['be in for', 'To be sure of it in time, for good or ill'],
		['cats', 'The plural of cat'],
		['кот', 'Тот, который влез в котёл'],
		['año', 'No es ano', {letters: 'keep'}],
		['12', 'A little under 12.5, and far under 120', {digits: true}],
	];
	for (const [spelling, clue, rules] of cases) {
		t.is(printed(spelling, clue, rules), undefined);
	}
});

test('a clue that holds only its answer becomes the letters to put in order', (t) => {
	t.is(printed('taxi', 'Taxis!'), 'Put the letters in order: A I T X');
	t.is(printed('hotel', 'das Hotel', {language: 'de'}), 'Ordne die Buchstaben: E H L O T');
	t.is(printed('almost', '"almost"'), 'Put the letters in order: T S O M L A');
	t.is(printed('cat', '🐈 cat'), '🐈 ____');
});

test('a part of speech or a number is not enough for a clue, but a meaning in brackets is', (t) => {
	const clues = ['goat (n.)', 'a goat (noun)', 'goat [C, U]', '3. goat', 'goat n.', '(n) the goat'];
	t.deepEqual(
		clues.map((clue) => printed('goat', clue)),
		clues.map(() => 'Put the letters in order: A G O T'),
	);
	t.is(printed('goat', 'goat (animal)'), '____ (animal)');
	t.is(printed('goat', 'goat (n.) коза'), '____ (n.) коза');
	t.is(printed('nitrogen', 'nitrogen (N)'), '____ (N)');
	t.is(printed('dozen', '12 = a dozen'), '12 = a ____');
});

const list = parseWordList(
	Buffer.from('cat: My cat purrs\ncow: Cows moo\ntubs: Fill the tubs\nweb: A web of lies\nsun: Sun\n'),
);
const answer = {layout: lay('cat 0 0 0', 'cow 0 0 1', 'tubs 0 2 1', 'web 2 0 0', 'sun 3 2 0'), places: [0, 1, 2, 3, 4]};
const exporterOf = (format) => ({format, assets: {script: '', style: ''}});

test('every format that prints clues blanks them, and a class set gets each notice once', (t) => {
	for (const format of ['html', 'play', 'ipuz']) {
		const {content, notices} = exported(exporterOf(format), [answer, answer], list, {key: 'none'});
		t.regex(content, /My ____ purrs/);
		t.notRegex(content, /\b(?:cat|[Cc]ows?|tubs|web of|[Ss]un)\b/);
		t.deepEqual(notices, [
			'blanked the word in 4 clues that gave it away: "cat" (line 1), "cow" (line 2), "tubs" (line 3) and 1 more',
			'printed the letters to put in order for 1 clue that held only the word: "sun" (line 5)',
		]);
	}

	t.is(list.entries[0].clue, 'My cat purrs');
});

test('an export that prints no clues says nothing of blanks', (t) => {
	for (const [format, options] of Object.entries({svg: {}, html: {key: 'only'}})) {
		t.deepEqual(exported(exporterOf(format), [answer], list, options).notices, []);
	}
});

test('the words that are printed for want of a clue are named, where the sheet has only some of the list', (t) => {
	const entries = list.entries.map((entry, place) => ({...entry, clue: place === 1 ? undefined : 'A riddle'}));
	const noticesFor = (entries) => exported(exporterOf('html'), [answer], {...list, entries}, {}).notices;
	const leftOut = {line: 9, spelling: 'zebra', word: 'zebra'};
	t.regex(noticesFor([...entries, leftOut]).join('\n'), /^[^"]*"cow" \(line 2\)$/);
	t.deepEqual(noticesFor(entries), []);
	t.deepEqual(noticesFor([...entries.map((entry) => ({...entry, clue: 'A riddle'})), leftOut]), []);
});
