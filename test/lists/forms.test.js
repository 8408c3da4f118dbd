import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import test from 'ava';
import fc from 'fast-check';
import {readOptions} from '../../source/options/read.js';
import {formatFlags} from '../../source/text/flags.js';
import {InputError} from '../../source/errors/input-error.js';
import {parseWordList, tryReading} from '../../source/lists/index.js';
import {lineForms} from '../../source/lists/reading.js';
import {taskFor} from '../../source/options/task.js';
import {outcomeOf} from '../../source/run/outcome.js';
import {Search} from '../../source/run/search.js';
import {exported} from '../../source/sheets/index.js';
import {seeded, wordFrom} from '../helpers/layouts.js';

const fileIn = (folder, name) => fs.readFileSync(new URL(`${folder}/${name}`, import.meta.url));
const latin1 = (text) => Buffer.from(text, 'latin1');

/** The entries if there are any, and all that was said. */
function attempt(content, options) {
	try {
		const list = parseWordList(Buffer.from(content), options);
		return {...list, said: list.notices.map(({message}) => message).join('\n')};
	} catch (error) {
		if (!(error instanceof InputError)) {
			throw error;
		}

		return {said: error.faults.map(({line, message}) => `${line}: ${message}`).join('\n')};
	}
}

const flag = /--(partial|digits)|--([a-z]+) ([\w,-]*\w)/g;
const optionsOf = (flags) =>
	readOptions(
		'solve',
		Object.fromEntries([...flags.matchAll(flag)].map(([, toggle, name, value]) => [toggle ?? name, value ?? true])),
	);
const flagsNamedIn = (said) => said.match(new RegExp(`(?:(?:${flag.source}) ?)+`, 'g')) ?? [];
const shown = (entries) => entries?.map(({word, clue}) => (clue ? `${word}=${clue}` : word)).join('|');

const expectedIn = (folder) => Object.entries(JSON.parse(fileIn(folder, 'expected.json')));
const placeable = ({entries = []}) => entries.filter(({fault}) => !fault);
const wordsIn = (found) =>
	placeable(found)
		.map(({word}) => word)
		.join(' ');

for (const [name, {words, firstClue, mayNeed, noticeNames}] of expectedIn('lists')) {
	test(`reads ${name}`, (t) => {
		const bytes = fileIn('lists', name);
		const first = attempt(bytes);
		const {entries, reading} = mayNeed && first.said.includes(mayNeed) ? attempt(bytes, optionsOf(mayNeed)) : first;
		t.is(entries.map(({word}) => word).join(' '), words);
		// A list that has no first clue in expected.json has no clues.
		t.is(entries[0].clue, firstClue);
		t.deepEqual(attempt(bytes, optionsOf(formatFlags(reading.pins))).entries, entries);
		if (noticeNames) {
			t.true(first.said.includes(noticeNames));
		}
	});
}

/** The clues of the ipuz file for a crossword of this list. */
function cluesOnSheet(list) {
	const search = new Search(taskFor(list.entries, {seed: 1, polish: 0}));
	const {content} = exported({format: 'ipuz'}, [outcomeOf(search.finish(), {advised: false})], list, {});
	return Object.values(JSON.parse(content).clues).flatMap((clues) => clues.map(({clue}) => clue));
}

/** A check for each field of expected.json. The folders' readmes say what the fields mean. */
const checks = {
	firstClue: (t, right, clue) => t.is(placeable(right)[0].clue, clue),
	clues: (t, {entries}, clues) =>
		t.deepEqual(
			entries.map(({clue}) => clue),
			clues,
		),
	count: (t, {entries}, count) => t.is(entries.length, count),
	noClueMatches: (t, {entries}, pattern) => t.notRegex(entries.map(({clue}) => clue).join('\n'), new RegExp(pattern)),
	neverSays: (t, right, text, first) => t.false(first.said.includes(text)),
	neverTitle: (t, {title}, text) => t.not(title, text),
	neverOnSheet(t, right, pattern) {
		const clues = cluesOnSheet(right);
		t.is(clues.length, right.entries.length);
		t.regex(right.entries[0].clue, new RegExp(pattern));
		t.notRegex(clues.join('\n'), new RegExp(pattern));
	},
};

for (const folder of ['lists-2', 'lists-3', 'lists-4']) {
	for (const [name, {words, orWords, startsWith, holds, inDoubt, flags = [], ...fields}] of expectedIn(folder)) {
		test(`reads ${name}${inDoubt ? ', or names flags that do' : ''}`, (t) => {
			const bytes = fileIn(folder, name);
			const options = optionsOf(flags.join(' '));
			const first = attempt(bytes, options);
			const advised = inDoubt ? flagsNamedIn(first.said).map((named) => attempt(bytes, optionsOf(named))) : [];
			const isRight = (found) =>
				[words, orWords].includes(found) ||
				(startsWith && found.startsWith(startsWith)) ||
				(holds && found.includes(holds));
			const right = [first, ...advised].find((found) => isRight(wordsIn(found)));
			t.truthy(right, `${shown(first.entries)}\n${first.said}`);
			for (const [field, value] of Object.entries(fields)) {
				checks[field](t, right, value, first);
			}

			if (right === first) {
				t.deepEqual(attempt(bytes, {...options, ...right.reading.pins}).entries, right.entries);
			}
		});
	}
}

const readings = [
	['Name: Ada Lovelace\nClass: 4B\n\nSpelling Week 3\n\nbecause\nfriend\n', 'because|friend'],
	[
		'Name ____ Date ____\nAcross:\n1. What a cow says: moo\nDown:\n2. Opposite of up: down\n',
		'moo=What a cow says|down=Opposite of up',
	],
	['date: a fruit\nname: what you are called\ntotal: the sum\n', 'date=a fruit|name=what you are called|total=the sum'],
	['Classe : CM1\nClass: 6ème B\nroi : le chef\nclasse : 20 élèves\n', 'roi=le chef|classe=20 élèves'],
	['across\nup\ndown\n', 'across|up|down'],
	['Animals\n- horse\n- sheep\nMachines\n- hay baler\n', 'horse|sheep|haybaler'],
	['{"title": "Farm", "words": {"lamb": "baby sheep", "hay barn": "store"}}', 'lamb=baby sheep|haybarn=store'],
	['```json\n["lamb", "hen"]\n```\n', 'lamb|hen'],
	['{"Farm": ["lamb", "hay barn"]}', 'lamb|haybarn'],
	[
		'| # | Begriff | Erklärung |\n|:-|:-:|--|\n| 1 | **Pferd** | Groß |\n| 2 | Kuh | a \\| b |\n',
		'pferd=Groß|kuh=a | b',
	],
	['la vache - cow\nle cheval - horse\n', 'lavache=cow|lecheval=horse'],
	['2 + 2 = four\n3 x 3 = nine\n', 'four=2 + 2|nine=3 x 3'],
	[
		'The young of a sheep, born in spring - lamb\nA home for horses - stable\n',
		'lamb=The young of a sheep, born in spring|stable=A home for horses',
	],
	['Who moos? Answer: cow\nWho crows? Answer: rooster\n', 'cow=Who moos?|rooster=Who crows?'],
	['lamb (baby sheep)\nfoal (baby horse)\n', 'lamb=baby sheep|foal=baby horse'],
	['cat\t猫\ndog\t犬\n', 'cat=猫|dog=犬'],
	['cat\nfeline\ndog\ncanine\n', 'cat=feline|dog=canine', {lines: 'pairs'}],
	[
		'Tier,Satz,Laut\nKuh,Sie gibt Milch,muh\nHahn,Er kräht,kikeriki\n',
		'muh=Kuh|kikeriki=Hahn',
		{columns: ['laut', 'Tier']},
	],
	['Baby sheep - lamb\nMale chicken - rooster\n', 'babysheep=lamb|malechicken=rooster', {columns: ['1', '2']}],
	[latin1('fenêtre\ngarçon\naño\nbrød\ncittà\nGröße\n'), 'fenetre|garcon|ano|brod|citta|grosse'],
];

for (const [content, expected, options] of readings) {
	test(`reads ${JSON.stringify(String(content))}`, (t) => {
		t.is(shown(attempt(content, options).entries), expected);
	});
}

const doubts = [
	[latin1('tea: Hot\ncafe: Caf\u00C3\u00A9 \u00E9t\u00E9\n'), /^2: is UTF-8 only in part/],
	[latin1('pes\nko\u00E8ka\n'), /^2: .*--encoding windows-1250 for "kočka"/],
	[fileIn('lists', 'polish-1250.txt'), /--encoding windows-1250 for "żaba"$/],
	[latin1('\u00EA\u00EE\u00F2\n\u00F1\u00EE\u00E1\u00E0\u00EA\u00E0\n'), /--encoding windows-1251 for "кот"/],
	[latin1('k\u00FD\u00FE\nkap\u00FD\nr2\n'), /--encoding windows-1254 --partial for "kış"/],
	[latin1('caf\u00C3\u00A9\nna\u00C3\u00AFve\nt\u00EAte\n'), /^3: .* is not UTF-8, though other lines are/],
	[latin1('caf\u00E9\nna\u00C3\u00AFve\nt\u00EAte\n'), /^2: "naïve" is UTF-8, though other lines are not/],
	['["lamb", "hen"\n', /not valid JSON/],
	['1. otter swims on its back\n2. fox hunts at night\n', /--lines clues reads 2 words: otter \("swims on its back"\)/],
	['otter swims on its back all day long\nfox has 4 legs\n', /more than one way.*\n.*--lines clues reads [^\n]*$/],
	['harvest\ncrop time\nbarn\nhay store\n', /--lines pairs/],
	['cat\nhat\npneumonoultramicroscopic\n', /--size 24 makes room, or --partial/],
	['שלום עולם טוב\nבית ספר\n', /^1: .*right-to-left/],
	[
		Array.from(
			{length: 260},
			(_, index) => `a${String.fromCodePoint(97 + (index % 26), 97 + Math.floor(index / 26))}`,
		).join('\n'),
		/--pick 20 .*--partial/,
	],
];

for (const [content, message] of doubts) {
	test(`says ${message}, and each flag that it names reads the file`, (t) => {
		const {said} = attempt(content);
		t.regex(said, message);
		t.deepEqual(
			flagsNamedIn(said).filter((flags) => !attempt(content, optionsOf(flags)).entries),
			[],
		);
	});
}

test('whatever the file, each flag that a message names reads it, and its pins give the same entries', (t) => {
	const cell = fc.constantFrom(
		'cat',
		'Hay barn',
		'it has four legs',
		'r2d2',
		'x',
		'Who moos?',
		'année',
		'ý',
		'a'.repeat(23),
		'Word',
		'"',
	);
	const line = fc
		.tuple(fc.array(cell, {minLength: 1, maxLength: 3}), fc.constantFrom(' ', ',', ': ', '\t'))
		.map(([cells, gap]) => cells.join(gap));
	let named = 0;
	fc.assert(
		fc.property(fc.array(line, {minLength: 1, maxLength: 5}), fc.constantFrom('utf8', 'latin1'), (lines, encoding) => {
			const bytes = Buffer.from(lines.join('\n'), encoding);
			const {said, entries, reading} = attempt(bytes);
			if (reading) {
				t.deepEqual(tryReading(bytes, reading.pins), entries);
			}

			for (const flags of flagsNamedIn(said)) {
				named++;
				t.truthy(tryReading(bytes, optionsOf(flags)), `${flags} on ${JSON.stringify(lines)}`);
			}
		}),
		seeded(600),
	);
	t.true(named > 300);
});

test('no mix of reading flags makes the reader throw anything but a refusal', (t) => {
	const files = ['lists', 'lists-2', 'lists-3', 'lists-4', 'office'].flatMap((folder) =>
		fs.readdirSync(new URL(folder, import.meta.url)).map((name) => ({name, bytes: fileIn(folder, name)})),
	);
	// The sheet of painted cells is left out, since it takes long to unpack.
	const small = files.filter(({name}) => !/^expected|^readme|painted/.test(name)).map(({bytes}) => bytes);
	const bare = ['', '#\n', 'lamb', 'lamb\nhen\n', 'Word\n', 'a,b\n', '[]', '|-|\n|-|\n'].map((text) =>
		Buffer.from(text),
	);
	const flags = fc.record(
		{
			sheet: fc.constantFrom('1', '2', '7', 'Farm'),
			lines: fc.constantFrom(...lineForms),
			separator: fc.constantFrom('tab', 'comma', 'space', 'mixed', 'pipe', 'brackets', '(', '"'),
			header: fc.constantFrom('yes', 'no'),
			columns: fc.constantFrom(['1'], ['2', '1'], ['9'], ['word', 'clue']),
			encoding: fc.constantFrom('windows-1250', 'utf-16le'),
			letters: fc.constantFrom('keep', 'expand'),
			articles: fc.constant('drop'),
			digits: fc.constant(true),
			partial: fc.constant(true),
		},
		{requiredKeys: []},
	);
	const fewFlags = flags.chain((all) =>
		fc.subarray(Object.entries(all), {maxLength: Math.min(3, Object.keys(all).length)}),
	);
	let read = 0;
	fc.assert(
		fc.property(fc.oneof(fc.constantFrom(...small), fc.constantFrom(...bare)), fewFlags, (bytes, given) => {
			const {entries, said} = attempt(bytes, Object.fromEntries(given));
			read += entries ? 1 : 0;
			return entries ? entries.length >= 2 : said !== '';
		}),
		seeded(500),
	);
	t.true(read > 100);
});

const csvCell = (text) => `"${text.replaceAll('"', '""')}"`;
const eachLine =
	(write, head = '') =>
	(entries) =>
		head + entries.map((entry, place) => `${write(entry, place + 1)}\n`).join('');
const writers = [
	...[': ', ' - ', ' = ', ' — ', '\t', '|'].flatMap((gap) => [
		eachLine(({word, clue}) => word + gap + clue),
		eachLine(({word, clue}, number) => `${number}. ${clue}${gap}${word}`),
	]),
	...[',', ';'].flatMap((gap) => [
		eachLine(({word, clue}) => word + gap + csvCell(clue)),
		eachLine(({word, clue}, number) => [number, csvCell(clue), word].join(gap), `No${gap}Frage${gap}Antwort\n`),
	]),
	eachLine(({word, clue}) => `- **${word}** - ${clue}`),
	eachLine(({word, clue}) => `| ${word} | ${clue} |`, '| Thing | About |\n|---|---|\n'),
	eachLine(({word, clue}) => `${word}\n${clue}`),
	eachLine(({word, clue}) => `${word}\t<div>${clue.replaceAll('"', '&quot;')}</div>`, '#html:true\n'),
	(entries) => JSON.stringify({title: 'A list', entries: entries.map(({word, clue}) => ({hint: clue, answer: word}))}),
	(entries) => JSON.stringify(Object.fromEntries(entries.map(({word, clue}) => [word, clue])), undefined, 2),
];

test('entries written out in any form read back the same, or get a message that names a flag', (t) => {
	const clue = fc
		.array(fc.constantFrom('small', 'farm', 'animal,', 'with', 'the', '"big"', 'año', '4', 'legs'), {
			minLength: 2,
			maxLength: 6,
		})
		.map((parts) => `It ${parts.join(' ')} too`);
	const entries = fc.uniqueArray(fc.record({word: wordFrom('bcdklmpr', 12), clue}), {
		minLength: 2,
		maxLength: 8,
		selector: ({word}) => word,
	});
	fc.assert(
		fc.property(entries, fc.constantFrom(...writers), (entries, write) => {
			const read = attempt(write(entries));
			const readings = [read, ...flagsNamedIn(read.said).map((flags) => attempt(write(entries), optionsOf(flags)))];
			t.true(
				readings.some((reading) => shown(reading.entries) === shown(entries)),
				`${write(entries)}\n${shown(read.entries)}\n${read.said}`,
			);
		}),
		seeded(600),
	);
});
