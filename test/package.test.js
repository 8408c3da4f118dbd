import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {root, sample, scratch} from './helpers/cli.js';
import {evocrossIn} from './helpers/terminal.js';

const script = `import {check, evolve, parseWordList, solve} from 'evocross';
const {words} = parseWordList('zoo\\ngoal\\n');
const result = solve(words, {seed: 1, polish: 5});
const rows = [...evolve(words, {seed: 1, polish: 5})].map(({best}) => best.layout[0].row);
console.log(check(result.words).valid, rows.at(-1) === result.words[0].row);
`;

test('the installed tarball has the command, the typed API and the licence notices', async (t) => {
	const place = scratch(t, {
		'app/package.json': '{"type": "module"}',
		'app/use.js': script,
		'app/typed.ts': `${script}// @ts-expect-error\nsolve(words, {seed: 'one'});\n`,
	});
	// Packing in the project itself would build anew, under the other tests.
	const {scripts, ...manifest} = JSON.parse(fs.readFileSync(path.join(root, 'package.json')));
	for (const name of manifest.files) {
		fs.cpSync(path.join(root, name), place.path(`package/${name}`), {recursive: true});
	}

	fs.writeFileSync(place.path('package/package.json'), JSON.stringify(manifest));
	t.like(await place.shell('npm pack ./package && cd app && npm install --offline --no-audit ../evocross-*.tgz'), {
		code: 0,
	});
	t.like(await place.shell('cd app && node use.js'), {stdout: 'true true\n', stderr: ''});
	t.like(await place.shell('cd app && node_modules/.bin/evocross --polish 0'), {code: 0});
	t.like(
		await place.shell(
			'cd app && node_modules/.bin/evocross export node_modules/evocross/samples/animals.txt --jobs 2 --polish 0 --output a.pdf',
		),
		{code: 0},
	);
	t.like(
		await place.shell(
			`cd app && '${root}/node_modules/.bin/tsc' typed.ts --noEmit --strict --module nodenext --skipDefaultLibCheck`,
		),
		{stdout: '', code: 0},
	);
	const notices = place.read('app/node_modules/evocross/dist/THIRD-PARTY-NOTICES.txt');
	for (const name of ['ink', 'react', 'meow', 'yoga-layout', 'd3-scale', 'pdfkit', 'saxes', 'dejavu-fonts-ttf']) {
		t.regex(notices, new RegExp(`\n${name} \\d.*\n\n(?:.*\n){0,8}Copyright`));
	}
});

test('solve and the API load neither Ink nor the plotting or PDF library', (t) => {
	const textOf = (name) => {
		const text = fs.readFileSync(path.join(root, 'dist', name), 'utf8');
		return (
			text + [...text.matchAll(/^(?:import|}) (?:.*from )?"\.\/(.*)";$/gm)].map(([, chunk]) => textOf(chunk)).join('')
		);
	};

	for (const entry of ['main.js', 'index.js']) {
		t.regex(textOf(entry), /\/\/ source\/evolution\/evolve/);
		t.notRegex(textOf(entry), /node_modules\/(?:ink|react|@observablehq|pdfkit|execa)\//);
	}
});

test('an old Node is refused in one sentence', async (t) => {
	const place = scratch(t, {'old.cjs': 'Object.defineProperty(process.versions, "node", {value: "18.19.0"})'});
	t.like(await place.shell('"$0" --require ./old.cjs "$CLI"'), {
		code: 2,
		stdout: '',
		stderr: 'evocross needs Node 20 or later, and this is Node 18.19.0.\n',
	});
});

test('an internal error prints a short stack with names in it', async (t) => {
	const place = scratch(t, {'fault.cjs': 'Math.imul = undefined'});
	const {stderr} = await place.shell(`"$0" --require ./fault.cjs "$CLI" solve '${sample('example.txt')}'`);
	t.regex(stderr, /at countBits .*at Lanes.write /s);
	t.true(stderr.length < 3000);
});

test('a command may follow its flags', async (t) => {
	const place = scratch(t, {'lists/input1.txt': 'zoo\ngoal\n'});
	t.like(await place.run('--polish', '0', 'solve', 'lists/input1.txt'), {code: 0});
	t.like(await place.run('--polish', '0', 'report', 'lists'), {code: 0});
	t.true(place.list('report').includes('index.html'));
});

test('the bundled view measures emoji as two columns, also with DEV set', async (t) => {
	const name = '⚽🇳🇴.txt';
	const place = scratch(t, {[name]: 'zoo\ngoal\n', 'wxyz.txt': 'zoo\ngoal\n'});
	const gaps = await Promise.all(
		[name, 'wxyz.txt'].map(async (file) => {
			const terminal = evocrossIn([file, '--seed', '1', '--paused'], {cwd: place.folder, env: {DEV: 'true'}});
			t.teardown(() => terminal.close());
			const [, gap] = await terminal.sees(/seed 1( +)paused/);
			return gap.length;
		}),
	);
	t.is(gaps[0], gaps[1]);
});
