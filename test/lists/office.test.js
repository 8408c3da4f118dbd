// The files in office/ were written by LibreOffice.
import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import test from 'ava';
import {strToU8, zipSync} from 'fflate';
import {parseWordList} from '../../source/lists/index.js';
import {scratch} from '../helpers/cli.js';

const file = (name) => fs.readFileSync(new URL(`office/${name}`, import.meta.url));
const shown = ({entries}) => entries.map(({word, clue}) => (clue ? `${word}=${clue}` : word)).join('|');
const archive = (parts) =>
	zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
const documentOf = (body) => archive({'word/document.xml': `<w:document><w:body>${body}</w:body></w:document>`});
const openSheetOf = (rows) =>
	archive({'content.xml': `<body><spreadsheet><table>${rows}</table></spreadsheet></body>`});
const workbookOf = (rows, strings = '') =>
	archive({
		'xl/workbook.xml': '<workbook><sheet name="One" r:id="a"/></workbook>',
		'xl/_rels/workbook.xml.rels': '<all><Relationship Id="a" Target="/xl/worksheets/one.xml"/></all>',
		'xl/worksheets/one.xml': `<worksheet>${rows}</worksheet>`,
		'xl/sharedStrings.xml': `<sst>${strings}</sst>`,
	});

for (const name of ['sheets.xlsx', 'sheets.ods']) {
	test(`${name}: the first sheet with words, or the one asked for`, (t) => {
		const list = parseWordList(file(name));
		t.is(shown(list), 'bacteria=E. coli & friends|size=Größe in English|haybarn=A store');
		t.like(list, {title: 'Farm words', entries: [{line: 4}]});
		t.true(list.notices.some(({message}) => /--sheet .*"Sea life"$/.test(message)));
		t.is(shown(parseWordList(file(name), {sheet: 'sea life'})), 'otter|sealion|crab');
		t.is(shown(parseWordList(file(name), {sheet: '3'})), 'otter|sealion|crab');
		t.throws(() => parseWordList(file(name), {sheet: 'Zoo'}), {message: /no sheet "Zoo"; it has "Empty", "Farm" and/});
	});
}

for (const name of ['table.docx', 'paragraphs.docx', 'paragraphs.odt']) {
	test(`${name} is read with its title`, (t) => {
		const list = parseWordList(file(name));
		t.is(shown(list), 'lamb=Baby sheep|haybarn=A store for hay|hen=Lays eggs');
		t.is(list.title, 'Farm words');
	});
}

test('a cell may hold runs, a phonetic guide, a formula or a truth value', (t) => {
	const rows = [
		'<c r="A1" t="s"><v>0</v></c><c r="C1" t="inlineStr"><is><t>Baby sheep</t></is></c>',
		'<c r="A2" t="b"><v>1</v></c><c r="C2" t="str"><f>D1</f><v>Not false</v></c>',
	];
	const strings = '<si><r><t>la</t></r><r><t>mb</t></r><rPh><t>x</t></rPh></si>';
	const list = parseWordList(workbookOf(rows.map((row) => `<row>${row}</row>`).join(''), strings));
	t.is(shown(list), 'lamb=Baby sheep|true=Not false');
});

const oldFile = (stream) => Buffer.concat([file('sheets.xls').subarray(0, 512), Buffer.from(stream, 'utf16le')]);
const wordsIn = (bytes) => parseWordList(bytes).entries.map(({word}) => word);

test('a paragraph that is styled as a heading is no word', (t) => {
	const paragraph = (text, style = 'Normal') =>
		`<w:p><w:pPr><w:pStyle w:val="${style}"/></w:pPr><w:t>${text}</w:t></w:p>`;
	const body = [['Hen – It lays'], ['Mammals', 'Heading2'], ['Cow – It moos'], ['Dog – It barks'], ['Goat']];
	t.deepEqual(wordsIn(documentOf(body.map((line) => paragraph(...line)).join(''))), ['hen', 'cow', 'dog', 'goat']);
});

test('a sheet of instructions gives way to one with a list', (t) => {
	const rows = (...texts) =>
		texts.map((text) => `<table-row><table-cell><p>${text}</p></table-cell></table-row>`).join('');
	const sheets = [rows('Read this before you start', 'Learn five words a day'), rows('lamb', 'hen')];
	t.deepEqual(wordsIn(openSheetOf(sheets.join('</table><table>'))), ['lamb', 'hen']);
});

const refusals = {
	'an old binary file': [() => file('sheets.xls'), /old binary/],
	'an encrypted .xlsx': [() => oldFile('EncryptedPackage'), /is encrypted/],
	'an encrypted .ods': [
		() => archive({'content.xml': '\u0001', 'META-INF/manifest.xml': '<encryption-data/>'}),
		/is encrypted/,
	],
	'a file that is cut short': [() => file('table.docx').subarray(0, 1200), /damaged/],
	'another archive': [() => archive({'a.txt': 'lamb'}), /an archive that is no/],
	'too large a file': [() => Buffer.concat([file('table.docx')], 20_000_001), /larger than 20 MB/],
	'too much XML': [() => documentOf(' '.repeat(6_000_000)), /more than 5,000,000 bytes/],
	'too many elements': [() => documentOf('<p/>'.repeat(400_001)), /more than 400,000 XML tags/],
	'too many paragraphs': [() => documentOf('<p/>'.repeat(30_001)), /more than 30,000 paragraphs/],
	'a row repeated without end': [
		() =>
			openSheetOf('<table-row table:number-rows-repeated="999999999"><table-cell><p>ab</p></table-cell></table-row>'),
		/more than 30,000 rows/,
	],
	'a long text in every cell': [
		() => workbookOf('<row><c t="s"><v>0</v></c></row>'.repeat(9000), `<si><t>${'a'.repeat(90_000)}</t></si>`),
		/more than 2,000,000 characters/,
	],
};

for (const [name, [bytes, message]] of Object.entries(refusals)) {
	test(`refused: ${name}`, (t) => {
		t.throws(() => parseWordList(bytes()), {name: 'InputError', message});
	});
}

test('the built command knows an office file by its content, and past 1 MB of pictures', async (t) => {
	const words = '<w:document><w:body><w:p><w:t>lamb</w:t></w:p><w:p><w:t>hen</w:t></w:p></w:body></w:document>';
	const parts = {'word/media/a.png': [new Uint8Array(1_500_000), {level: 0}], 'word/document.xml': strToU8(words)};
	const {stdout} = await scratch(t, {'w.txt': zipSync(parts)}).run('inspect', 'w.txt', '--json');
	t.is(shown(JSON.parse(stdout)), 'lamb|hen');
});
