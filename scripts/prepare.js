// For `npm install --global git+…`, npm prepares its temporary clone with --global still on. So it installs no
// dependencies there, and leaves a link to the clone where the package is about to go. This undoes both.
import {execSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';

if (!fs.existsSync('node_modules/esbuild')) {
	execSync('npm ci --global=false --location=project --include=dev --ignore-scripts', {stdio: 'inherit'});
}

if (process.env.npm_config_global === 'true' && process.env._PACOTE_NO_PREPARE_) {
	const link = path.join(execSync('npm root --global', {encoding: 'utf8'}).trim(), 'evocross');
	const isLink = fs.lstatSync(link, {throwIfNoEntry: false})?.isSymbolicLink();
	if (isLink && fs.realpathSync(link) === fs.realpathSync('.')) {
		fs.unlinkSync(link);
		fs.mkdirSync(link);
	}
}

await import('./build.js');
