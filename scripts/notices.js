// The licence notices of the packages that a bundle draws on.
import fs from 'node:fs';
import path from 'node:path';

const noticeName = /^(?:licen[cs]es?|copying|notice|third-?party-?notice)\b/i;

export function noticesFor(files) {
	const folders = new Set(files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
	const filesIn = (folder) => files.filter((file) => file.startsWith(`${folder}/`));
	const notices = new Set([...folders].map((folder) => noticeOf(folder, filesIn(folder))));
	const sections = ['evocross bundles these packages, each under its own licence.', ...[...notices].sort()];
	const divider = `\n\n${'-'.repeat(78)}\n\n`;
	return `${sections.join(divider)}\n`;
}

/** Looks beside the bundled files too, where a package keeps the notices of what it has bundled itself. */
function noticeOf(folder, files) {
	const manifest = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
	const places = new Set([folder, ...files.map((file) => path.dirname(file))]);
	const texts = [...[...places].flatMap((place) => noticesIn(place)), ...keptNotice(manifest)];
	const heading = `${manifest.name} ${manifest.version} (${manifest.license ?? 'see below'})`;
	const notices = texts.length > 0 ? texts : [standardNotice(manifest, files)];
	return [heading, ...notices].join('\n\n');
}

function noticesIn(folder) {
	const names = fs.readdirSync(folder).filter((name) => noticeName.test(name));
	return names.map((name) => fs.readFileSync(path.join(folder, name), 'utf8').trim());
}

/** Our copy of the licence of a package that ships none. */
function keptNotice({name}) {
	const file = `scripts/${name}-licence.txt`;
	return fs.existsSync(file) ? [fs.readFileSync(file, 'utf8').trim()] : [];
}

/** For a package that names its licence and ships no copy. Any licence but MIT needs a person to look at it. */
function standardNotice({name, license, author}, files) {
	const stated = files.map((file) => /Copyright \(c\).*/.exec(fs.readFileSync(file, 'utf8'))?.[0]).find(Boolean);
	if (license !== 'MIT' || !(stated ?? author)) {
		throw new Error(`Found no licence notice for ${name}`);
	}

	const terms = fs.readFileSync('node_modules/react/LICENSE', 'utf8');
	return `${stated ?? `Copyright (c) ${author.name ?? author}`}\n\n${terms.slice(terms.indexOf('Permission')).trim()}`;
}
