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
const documentOf = (body, styles = '') =>
	archive({
		'word/document.xml': `<w:document><w:body>${body}</w:body></w:document>`,
		'word/styles.xml': `<styles>${styles}</styles>`,
	});
const openTextOf = (body, styles = '') =>
	archive({'content.xml': `<all>${styles}<body><text>${body}</text></body></all>`});
const openSheetOf = (rows) =>
	archive({'content.xml': `<body><spreadsheet><table>${rows}</table></spreadsheet></body>`});
const workbookOf = (rows, strings = '', more = {}) =>
	archive({
		'xl/workbook.xml': '<workbook><sheet name="One" r:id="a"/></workbook>',
		'xl/_rels/workbook.xml.rels': '<all><Relationship Id="a" Target="/xl/worksheets/one.xml"/></all>',
		'xl/worksheets/one.xml': `<worksheet>${rows}</worksheet>`,
		'xl/sharedStrings.xml': `<sst>${strings}</sst>`,
		...more,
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

test('a workbook’s escapes are decoded once, and its ISO dates are the days that they name', (t) => {
	const days = ['1789-07-14', '1899-12-31T18:30:00', '1900-02-28', '1918-11-11'];
	const clues = [
		'<c t="inlineStr"><is><t>one_x0009_two_x000D_</t></is></c>',
		'<c t="str"><v>a_x005F_x0009_b caf_x00e9_</v></c>',
		...days.map((day) => `<c t="d" s="0"><v>${day}</v></c>`),
	];
	const rows = clues.map((clue, place) => `<row><c t="str"><v>word${'abcdef'[place]}</v></c>${clue}</row>`);
	const styles =
		'<all><numFmts><numFmt numFmtId="164" formatCode="ddd d mmm yyyy"/></numFmts><cellXfs><xf numFmtId="164"/></cellXfs></all>';
	const {entries} = parseWordList(workbookOf(rows.join(''), '', {'xl/styles.xml': styles}), {columns: ['1', '2']});
	t.deepEqual(
		entries.map(({clue}) => clue),
		['one two', 'a_x0009_b café', 'Tue 14 Jul 1789', 'Sun 31 Dec 1899', 'Wed 28 Feb 1900', 'Mon 11 Nov 1918'],
	);
});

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

/** Rows of a sheet. An empty text is no cell, and `*` in front of a text gives it the style 1. */
const sheetRows = (...rows) =>
	rows
		.map((texts, row) => {
			const cell = (text, column) =>
				text &&
				`<c r="${'ABCDE'[column]}${row + 1}" s="${Number(text[0] === '*')}" t="str"><v>${text.replace('*', '')}</v></c>`;
			return `<row r="${row + 1}">${texts.map((text, column) => cell(text, column)).join('')}</row>`;
		})
		.join('');
const boldStyle = {
	'xl/styles.xml': '<all><fonts><font/><font><b/></font></fonts><cellXfs><xf/><xf fontId="1"/></cellXfs></all>',
};
const farm = [
	['Beast', 'About It'],
	['Lamb', 'Baby sheep'],
	['Hen', 'Lays eggs'],
];
const run = (text, look = '') => `<r><rPr>${look}</rPr><t>${text}</t></r>`;
const wordCell = (text, look = '') => `<tc><tcPr>${look}</tcPr><p>${run(text)}</p></tc>`;
const wordRows = (rows) => rows.map((texts) => `<tr>${texts.map((text) => wordCell(text)).join('')}</tr>`).join('');
const openRow = (texts, more = '') =>
	`<table-row ${more}>${texts.map((text) => `<table-cell><p>${text}</p></table-cell>`).join('')}</table-row>`;
const openRows = (rows) => rows.map((texts) => openRow(texts)).join('');
const openStyle = (name, look) => `<style name="${name}"><text-properties ${look}/></style>`;
const merged = (...ranges) => ranges.map((range) => `<mergeCell ref="${range}"/>`).join('');

test('a first row that the file does not mark is an entry', (t) => {
	for (const bytes of [
		workbookOf(sheetRows(...farm)),
		documentOf(`<tbl>${wordRows(farm)}</tbl>`),
		openSheetOf(openRows(farm)),
	]) {
		t.deepEqual(wordsIn(bytes), ['beast', 'lamb', 'hen']);
	}
});

const headed = {
	'bold cells': workbookOf(sheetRows(['*Beast', '*About It'], ...farm.slice(1)), '', boldStyle),
	'a frozen row': workbookOf(`<pane ySplit="1" state="frozen"/>${sheetRows(...farm)}`),
	'a filter': workbookOf(`${sheetRows(...farm)}<autoFilter ref="A1:B3"/>`),
	'a table in a sheet': workbookOf(sheetRows(...farm), '', {
		'xl/worksheets/_rels/one.xml.rels': '<all><Relationship Id="b" Target="../tables/one.xml"/></all>',
		'xl/tables/one.xml': '<table ref="A1:B3"/>',
	}),
	'a row that Word repeats': documentOf(
		`<tbl>${wordRows(farm).replace('<tr>', '<tr><trPr><tblHeader/></trPr>')}</tbl>`,
	),
	'a table’s style': documentOf(
		`<tbl><tblPr><tblStyle val="Grid"/><tblLook val="04A0"/></tblPr>${wordRows(farm)}</tbl>`,
		'<style styleId="Grid"><tblStylePr type="firstRow"><rPr><b/></rPr></tblStylePr></style>',
	),
	'header rows': openSheetOf(`<table-header-rows>${openRow(farm[0])}</table-header-rows>${openRows(farm.slice(1))}`),
	'an inherited style': openTextOf(
		`<table>${openRow(farm[0]).replaceAll('<p>', '<p style-name="Top">')}${openRows(farm.slice(1))}</table>`,
		`${openStyle('Strong', 'font-weight="bold"')}<style name="Top" parent-style-name="Strong"/>`,
	),
};

for (const [name, bytes] of Object.entries(headed)) {
	test(`a header is declared by ${name}, and --header no overrules it`, (t) => {
		t.is(shown(parseWordList(bytes)), 'lamb=Baby sheep|hen=Lays eggs');
		t.is(parseWordList(bytes, {header: 'no'}).entries[0].word, 'beast');
	});
}

const formats =
	'<numFmts><numFmt numFmtId="164" formatCode="yyyy"/><numFmt numFmtId="165" formatCode="0.0 &quot;kg&quot;"/></numFmts>';
const numberRow = (word, style, value) => `<row><c t="str"><v>${word}</v></c><c s="${style}"><v>${value}</v></c></row>`;

const looks = {
	'numbers in a workbook that counts from 1904': [
		workbookOf(
			sheetRows(['Word', 'Clue']) +
				numberRow('leap', 1, 1) +
				numberRow('weight', 2, 2) +
				numberRow('sum', 0, 0.1 + 0.2),
			'',
			{
				'xl/workbook.xml': '<workbook><workbookPr date1904="1"/><sheet name="One" r:id="a"/></workbook>',
				'xl/styles.xml': `<all>${formats}<cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></all>`,
			},
		),
		'leap=1904|weight=2.0 kg|sum=0.3',
	],
	'a title and a heading that are merged across, and a word that is merged down': [
		workbookOf(
			sheetRows(['on the farm'], farm[1], ['', 'Also a meat'], ['birds'], farm[2], ['Duck', 'It quacks']) +
				merged('A1:B1', 'A2:A3', 'A4:B4'),
		),
		'lamb=Baby sheep|hen=Lays eggs|duck=It quacks',
	],
	'a clue that is merged down': [
		workbookOf(sheetRows(farm[1], farm[2], ['Duck']) + merged('B2:B3')),
		'lamb=Baby sheep|hen=Lays eggs|duck=Lays eggs',
	],
	'a clue that is merged down in Word': [
		documentOf(
			`<tbl>${wordRows([farm[1]])}<tr>${wordCell('Hen')}${wordCell('Lays eggs', '<vMerge val="restart"/>')}</tr><tr>${wordCell('Duck')}${wordCell('', '<vMerge/>')}</tr></tbl>`,
		),
		'lamb=Baby sheep|hen=Lays eggs|duck=Lays eggs',
	],
	'borders in Word that are out of line': [
		documentOf(
			`<tbl><tr>${wordCell('Lamb', '<gridSpan val="2"/>')}${wordCell('Baby sheep')}</tr><tr>${wordCell('Hen')}${wordCell('Lays eggs', '<gridSpan val="2"/>')}</tr></tbl>`,
		),
		'lamb=Baby sheep|hen=Lays eggs',
	],
	'a hidden row and a hidden column': [
		workbookOf(
			`<col min="1" max="1" hidden="1"/>${sheetRows(['ox', ...farm[0]], ['cow', ...farm[1]], ['pig', ...farm[2]]).replace('r="1"', 'r="1" hidden="1"')}`,
		),
		'lamb=Baby sheep|hen=Lays eggs',
	],
	'a filtered row and an error in an .ods file': [
		openSheetOf(
			`${openRow(farm[0], 'visibility="filter"')}${openRows(farm.slice(1))}<table-row><table-cell><p>Duck</p></table-cell><table-cell value-type="error"><p>#N/A</p></table-cell></table-row>`,
		),
		'lamb=Baby sheep|hen=Lays eggs|duck',
	],
	'small and hidden text in an .odt file': [
		openTextOf(
			'<p>nine: 3<span style-name="Up">2</span></p><p>first: 1<span style-name="Up">st</span><span style-name="No"> hint</span></p><section display="none"><p>ten: 10</p></section>',
			openStyle('Up', 'text-position="super 58%"') + openStyle('No', 'display="none"'),
		),
		'nine=3²|first=1st',
	],
	'deleted text, a hiding style and an arrow in Word': [
		documentOf(
			`<p>${run('lamb ')}<r><sym char="F0E0"/></r><del>${run(' Old')}</del>${run(' Baby sheep')}</p><p>${run('hen → Lays eggs')}${run(' hint', '<rStyle val="No"/>')}</p>`,
			'<style styleId="No"><rPr><vanish/></rPr></style>',
		),
		'lamb=Baby sheep|hen=Lays eggs',
	],
	'a bold word in front of its clue': [
		documentOf(
			`<p>${run('hay barn', '<b/>')}${run(' a store for hay')}</p><p>${run('hen ', '<b/>')}${run('it lays eggs')}</p>`,
		),
		'haybarn=a store for hay|hen=it lays eggs',
	],
	'a bold word above its clue': [
		documentOf(
			[run('Lamb', '<b/>'), run('A baby sheep'), run('It is born in spring'), run('Hen', '<b/>'), run('It lays eggs')]
				.map((text) => `<p>${text}</p>`)
				.join(''),
		),
		'lamb=A baby sheep|hen=It lays eggs',
	],
	'words in columns below a bold header': [
		workbookOf(
			sheetRows(['*Week 1', '*Week 2', '*Week 3'], ['lamb', 'hen', 'cow'], ['foal', 'duck', 'pig']),
			'',
			boldStyle,
		),
		'lamb|hen|cow|foal|duck|pig',
	],
	'a column of lines, with --lines pairs': [
		workbookOf(sheetRows(['lamb'], ['Baby sheep'], ['hen'], ['Lays eggs'])),
		'lamb=Baby sheep|hen=Lays eggs',
		{lines: 'pairs'},
	],
};

for (const [name, [bytes, expected, options]] of Object.entries(looks)) {
	test(`read as shown: ${name}`, (t) => {
		const list = parseWordList(bytes, options);
		t.is(shown(list), expected);
		t.deepEqual(parseWordList(bytes, list.reading.pins).entries, list.entries);
	});
}

const tag = (name, ...children) => `<${name}>${children.join('')}</${name}>`;
const part = (name, text) => tag(name, run(text));
const equation = (...parts) => tag('oMath', ...parts);
const up = (text) => run(text, '<vertAlign val="superscript"/>');
const squareBrackets = '<dPr><begChr val="["/><endChr val="]"/></dPr>';

const mathematics = [
	['1/2', equation(tag('f', part('num', '1'), part('den', '2')))],
	['(a+b)/(2c)', equation(tag('f', part('num', 'a+b'), part('den', '2c')))],
	['√16', equation(tag('rad', '<radPr><degHide val="1"/></radPr><deg/>', part('e', '16')))],
	['³√(x+1)', equation(tag('rad', part('deg', '3'), part('e', 'x+1')))],
	['2(3+4)', equation(run('2'), tag('d', part('e', '3+4')))],
	['[0,1]', equation(tag('d', squareBrackets, part('e', '0,1')))],
	['(a+b)²', equation(tag('sSup', tag('e', tag('d', part('e', 'a+b'))), part('sup', '2')))],
	['2^k', equation(tag('sSup', part('e', '2'), part('sup', 'k')))],
	['x₁²', equation(tag('sSubSup', part('e', 'x'), part('sub', '1'), part('sup', '2')))],
	['∫₀¹ x', equation(tag('nary', part('sub', '0'), part('sup', '1'), part('e', 'x')))],
	['7', equation(run('7'), tag('f', tag('num', tag('del', run('1'))), tag('den', tag('del', run('2')))))],
	['9^(0.5)', run('9') + up('0.5')],
	['9^(1/2) m', run('9') + up('1') + up('/') + up('2 ') + run('m')],
	['2^x', run('2') + up('x')],
	['10⁻³', run('10') + up('-') + up('3')],
	['the 2nd', run('the 2') + up('n') + up('d')],
	['2πr', `${run('2')}<r><sym font="Symbol" char="F070"/></r>${run('r')}`],
	[
		'90° ≤ x',
		`${run('90')}<r><sym font="Symbol" char="F0B0"/></r>${run(' \uF0A3 ', '<rFonts ascii="Symbol"/>')}${run('x')}`,
	],
	['5 μm', run('5 ') + run('m', '<rFonts ascii="Symbol"/>') + run('m', '<rFonts ascii="Arial"/>')],
];

test('equations, powers and the Symbol font keep their meaning', (t) => {
	for (const [expected, xml] of mathematics) {
		const rows = `${wordRows([['Word', 'Clue'], farm[1]])}<tr>${wordCell('Value')}<tc><p>${xml}</p></tc></tr>`;
		t.is(parseWordList(documentOf(`<tbl>${rows}</tbl>`)).entries[1].clue, expected);
	}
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
