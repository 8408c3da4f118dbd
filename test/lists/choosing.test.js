import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import test from 'ava';
import {enumerationOf} from '../../source/lists/entries/alphabet.js';
import {parseWordList} from '../../source/lists/index.js';
import {previewsOf} from '../../source/lists/choice/previews.js';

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
	[
		'cat\n- A pet that purrs\nHens\ndog\n- A pet that barks\ncow\n- It gives milk\npig\n- It likes mud\n',
		'cat=A pet that purrs|dog=A pet that barks|cow=It gives milk|pig=It likes mud',
	],
	[
		'cat\nKatze\ndog\nHund\n**cow**\nKuh\n**pig**\nSchwein\n',
		'cat=Katze|dog=Hund|cow=Kuh|pig=Schwein',
		{lines: 'pairs'},
	],
	[
		'cat\nKatze\ndog\nHund\nhen\nHuhn\n\ncow\nKuh\n\npig\nSchwein\n\nox\nOchse\n',
		'cat=Katze|dog=Hund|hen=Huhn|cow=Kuh|pig=Schwein|ox=Ochse',
		{lines: 'pairs'},
	],
	[
		'**cat**\nA pet that purrs\nnoun\nMy cat is old\n**dog**\nA pet that barks\nnoun\nOur dog ran off\n',
		'cat=A pet that purrs|dog=A pet that barks',
		{lines: 'pairs'},
	],
	[
		'Word,Clue\n"cat\ndog","purrs\nbarks"\n"cow\nox",moos\n"hen\nchick","a bird:\nit lays"\n',
		'cat=purrs|dog=barks|cow=moos|hen=a bird: it lays',
	],
	// What is worked out.
	['Animals:\ncart | hay barn | heron\n', 'cart|haybarn|heron'],
	['cart|dog\n', 'cart|dog'],
	['Word,Clue,Unit\nlamb,Baby sheep,\n,,Birds\nhen,Lays eggs,\n7,,FALSE\n', 'lamb=Baby sheep|hen=Lays eggs'],
	['Suomi;Ranska\nKana;Poule\nLammas;Mouton\n', 'kana=Poule|lammas=Mouton'],
	['barn/shed: A store\nab/holen: to fetch\n', 'barn=A store|abholen=to fetch'],
	['farm\nlamb\nhen\n', 'lamb|hen', {header: 'yes'}],
	['lamb, hay barn\nstable, hen, goat\n', 'lamb|haybarn|stable|hen|goat'],
	['hay barn, hen, goat, cow\nsheep dog, lamb, pig\n', 'haybarn|hen|goat|cow|sheepdog|lamb|pig'],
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
	['N₂O: Laughing gas\nO₃: Ozone layer gas\n', 'n2o=Laughing gas|o3=Ozone layer gas', {digits: true}],
	[
		'10,000: A myriad\n144: A gross\n12: A dozen\n',
		'10,000=A myriad|144=A gross|12=A dozen',
		{digits: true, partial: true, columns: ['1', '2']},
	],
	['lamb [læm] Lamm\nto bleat [bliːt] blöken\nhen [hen] Henne\n', 'lamb=Lamm|tobleat=blöken|hen=Henne'],
	['1. lamb   4. hay barn\n2. hen\t5. goat\n3. cow\n', 'lamb|haybarn|hen|goat|cow'],
	['1. bat: 1. It flies 2. It hits\n2. hen: It lays\n', 'bat=1. It flies 2. It hits|hen=It lays'],
	['lamb,a baby sheep;hen,it lays eggs;', 'lamb=a baby sheep|hen=it lays eggs'],
	['Farm,\nSpring term,\nDutch,English\nschaap,sheep\nkip,hen\n', 'schaap=sheep|kip=hen'],
	['Farm,\nSpring term,\nbeast,gist\nlamb,young\nhen,female\n', 'lamb=young|hen=female', {columns: ['beast', 'gist']}],
	['Word,Clue\nBirds,\nhen,It lays\nMammals,\ncow,It moos\n', 'hen=It lays|cow=It moos'],
	['cow: It moos\nParis\nhen: It lays\n', 'cow=It moos|paris|hen=It lays'],
	[
		'Week 2 Words: Farms\n\nPart A: Birds\nhen: It lays\nduck: It quacks\n\nPart B: Others\ncow: It moos\n',
		'hen=It lays|duck=It quacks|cow=It moos',
	],
	['hen - it lays\nExample: A hen sat.\ncow - it moos\nExample: A cow ate.\n', 'hen=it lays|cow=it moos'],
	['Birds: hen, barn owl\nMammals: cow, pig, goat\n', 'hen|barnowl|cow|pig|goat', {lines: 'cells'}],
	['example: A case in point\nhen: It lays\n', 'example=A case in point|hen=It lays'],
	['Clue,Answer A,Answer B,Correct answer\nIt moos,hen,cow,cow\nIt barks,dog,cat,dog\n', 'cow=It moos|dog=It barks'],
	[
		'le/la juge: judge\nto pick sb. up: chercher\nto ask sb/sth: demander\n',
		'lejuge=judge|topickup=chercher|toask=demander',
		{columns: ['1', '2']},
	],
	['der Vogel, ¨- = a bird\ndas Ei, -er = an egg\n', 'dervogel=a bird|dasei=an egg', {columns: ['1', '2']}],
	[
		'#html:true\n<div class=tags>farm::young</div>lamb\tBaby sheep\n<div class=tags>farm</div>hen\tIt lays\n',
		'lamb=Baby sheep|hen=It lays',
	],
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

test('under --digits, numbers that are taken for clues raise a doubt, and none loses its sign', (t) => {
	const text = '2.5: half\n-7: debt\n3/4: most\n43: prime\n2,000: many\n';
	t.regex(said(parse(text, {digits: true}).notices), /if that is wrong, column 1 has "2.5"/);
	t.regex(refusalOf(t, text, {digits: true, columns: ['1', '2']}), /"-7" has the sign "-"/);
});

test('a list that goes over its rows again and again keeps its clues', (t) => {
	const {entries} = parse('Which animal moos?,cow\nWhich bird lays our eggs?,hen\n'.repeat(40));
	t.is(shown(entries.slice(0, 2)), 'cow=Which animal moos?|hen=Which bird lays our eggs?');
});

test('of tables side by side one is read, and the other is named with its own clues', (t) => {
	const {entries, notices} = parse('Word,Clue,,Word,Clue\nhen,It lays,,cow,It moos\nduck,It quacks,,dog,It barks\n');
	t.is(shown(entries), 'hen=It lays|duck=It quacks');
	t.regex(said(notices), /--columns 4,5 reads 2 words: cow \("It moos"\)/);
	t.regex(said(notices), /several columns named "Word"/);
});

test('each table beside the first is offered, and no offer takes its clues from another table', (t) => {
	const rows = ['Tier,Laut', 'Hahn,kräht', 'Katze,miaut'].map((row) => row.split(','));
	const tables = [
		rows,
		[rows[0], ['Ente', 'quakt'], ['Taube', 'gurrt']],
		[rows[0], ['Biene', 'summt'], ['Esel', 'schreit']],
	];
	const text = [0, 1, 2].map((row) => tables.map((table) => table[row].join(',')).join(',,')).join('\n');
	for (const header of ['yes', undefined]) {
		const offered = [...said(parse(text, {header}).notices).matchAll(/--columns (\d),(\d)/g)].map(([, word, clue]) => [
			word,
			clue,
		]);
		t.true(['4,5', '7,8'].every((columns) => offered.map(String).includes(columns)));
		t.deepEqual(
			offered.filter(([word, clue]) => Math.abs(word - clue) !== 1),
			[],
		);
	}
});

test('a reading that skips more lines than it takes says so first', (t) => {
	const entry = (word, more) =>
		`**${word}**\nIt lives on farm ${word.length}\n${'One more line that is about the animal\n'.repeat(more)}`;
	t.regex(parse(entry('hen', 3) + entry('heron', 3), {lines: 'pairs'}).summary, /^skipped 6 lines and took only 4\b/);
	t.regex(parse(entry('hen', 1) + entry('heron', 3), {lines: 'pairs'}).summary, /^read 2 words/);
});

test('a fault of the whole list is a sentence where no file is named', (t) => {
	t.regex(t.throws(() => parse('lamb\n')).sentence, /^The list has only 1 word/);
	t.regex(t.throws(() => parse('lamb\nhen\nr2\n')).sentence, /^"r2" has/);
});

test('two words on every line, with a comma and a space, may be word and clue', (t) => {
	t.regex(said(parse('Peru, Lima\nNorway, Oslo\nKenya, Nairobi\n').notices), /reads 3 words: peru \("Lima"\)/);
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
	t.regex(said(notices), /--lines clues reads 2 words: cat \("feline"\), dog \("canine"\), but they make no crossword/);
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

test('acronyms above their meanings are not offered as loose words', (t) => {
	const list = parse('CPU\nCentral Processing Unit\nRAM\nRandom Access Memory\nUSB\nUniversal Serial Bus\n');
	t.like(list, {entries: [{word: 'cpu', clue: 'Central Processing Unit'}], notices: []});
	t.false(list.isDoubtful);
});

test('notices of one kind are one line in brief, and the whole account keeps them all', (t) => {
	const faulty = Array.from({length: 957}, (_, place) => `r${place}d`);
	const {notices, briefNotices} = parse(['lamb', 'hen', 'lamb', ...faulty].join('\n'), {partial: true});
	t.is(notices.length, 958);
	t.is(briefNotices.length, 2);
	t.regex(briefNotices[0].message, /^left out: "r0d" .*\(957 like this, on lines 4, 5, 6, 7, 8, …; evocross inspect/);
	t.deepEqual(briefNotices[1], notices.at(-1));
});

const typed = 'lamb: Baby sheep\nhen: Lays eggs\n';
const sheet = fs.readFileSync(new URL('office/sheets.xlsx', import.meta.url));
const idle = [
	[typed, {sheet: '7'}, '--sheet 7'],
	[sheet, {encoding: 'windows-1250'}, '--encoding windows-1250'],
	[`\uFEFF${typed}`, {encoding: 'windows-1250'}, '--encoding windows-1250'],
	[sheet, {separator: 'comma'}, '--separator comma'],
	[typed, {separator: 'pipe'}, '--separator pipe'],
	[sheet, {lines: 'pairs'}, '--lines pairs'],
	['[{"word": "lamb"}, {"word": "hen"}]', {header: 'yes'}, '--header yes'],
	[typed, {digits: true}, '--digits'],
	[typed, {letters: 'keep'}, '--letters keep'],
	[typed, {articles: 'drop'}, '--articles drop'],
];
const idleIn = ({notices}) => notices.flatMap(({message}) => /^(.*) has no effect, since /.exec(message)?.[1] ?? []);

test('a flag that has no effect on a file gets one notice, and changes no entry', (t) => {
	for (const [content, options, flag] of idle) {
		const list = parse(content, options);
		t.deepEqual(idleIn(list), [flag]);
		t.deepEqual(list.entries, parse(content).entries);
	}
});

test('a flag that has an effect, or that pins a reading, gets no such notice', (t) => {
	const options = {digits: true, letters: 'keep', articles: 'drop', encoding: 'windows-1252', separator: 'colon'};
	t.deepEqual(idleIn(parse(Buffer.from('der Bär: A bear\nCO2: A gas\n', 'latin1'), options)), []);
	for (const content of [typed, sheet]) {
		t.deepEqual(idleIn(parse(content, parse(content).reading.pins)), []);
	}
});

test('a line that is in no pair is named as skipped', (t) => {
	const {reading} = parse('**Farm**\n**lamb**\nA baby sheep\n**hen**\nIt lays eggs\nTotal: 2 words\n');
	t.like(reading, {items: [{spelling: 'lamb'}, {spelling: 'hen'}], skipped: [{text: 'Farm'}, {kind: 'total'}]});
});

test('a fault under a header does not bring an offer of the clues as answers', (t) => {
	const text =
		'Word,Clue\nE. coli,A germ\ncell,Unit of life\nvirus,Tiny germ\nyeast,Makes bread rise\nSt. Louis,A city\n';
	const message = refusalOf(t, text);
	t.regex(message, /has the sign "\."/);
	t.notRegex(message, /--columns/);
});

test('the summary says so if most words have no clue, and its example is never an empty place', (t) => {
	const options = {columns: ['1', '2'], header: 'no', partial: true};
	const summaryOf = (text) => parse(text, options).summary;
	t.regex(summaryOf('hen,It lays\ncow,\ndog,\n'), /most without a clue/);
	t.notRegex(summaryOf('hen,It lays\ncow,It moos\ndog,\n'), /without/);
	t.regex(summaryOf(',Animals\nhen,It lays\ncow,It moos\n'), /hen \("It lays"\)$/);
});

test('the example of an article has the commonest one', (t) => {
	const {notices} = parse('de nada: bitte sehr\nel gato: die Katze\nel perro: der Hund\n', {columns: ['1', '2']});
	t.regex(said(notices), /"el gato".*--articles drop/);
});
