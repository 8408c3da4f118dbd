// Tests in a real Chromium. Without one they are skipped, unless EVOCROSS_BROWSER_TESTS=required.
/* eslint-disable ava/no-ignored-test-files */
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {pathToFileURL} from 'node:url';
import test from 'ava';
import axe from 'axe-core';
import {chromium} from 'playwright-core';
import {scratch} from './cli.js';

const {EVOCROSS_BROWSER: setting, EVOCROSS_BROWSER_TESTS: need, PATH: folders = ''} = process.env;
const names = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];
const onPath = folders.split(path.delimiter).flatMap((folder) => names.map((name) => path.join(folder, name)));
const executablePath = (setting ? [setting] : onPath).find((file) => fs.existsSync(file));
const lack = setting ? `there is no ${setting}` : 'no Chromium on PATH or in EVOCROSS_BROWSER';
const offline = ['gpu', 'quic', 'background-networking', 'component-update', 'sync'].map((name) => `--disable-${name}`);

let browser;

test.after.always(async () => {
	await browser?.close();
});

/** They take turns, in one browser. */
export function browserTest(title, run) {
	if (!executablePath && need !== 'required') {
		test.skip(`${title} (skipped: ${lack})`, run); // eslint-disable-line ava/no-skip-test
		return;
	}

	test.serial(title, async (t) => {
		if (!executablePath) {
			t.fail(`browser tests are required, but ${lack}`);
		}

		browser ??= await chromium.launch({executablePath, args: offline});
		await run(t);
	});
}

export const laptop = {viewport: {width: 1280, height: 720}};
export const phone = {viewport: {width: 360, height: 640}, hasTouch: true, isMobile: true};

/**
Exports a list, with its answer if there is one, and opens the file. A script's error or a request fails the test.
*/
export async function opened(t, device, {list, answer}, ...flags) {
	const place = scratch(t, {'w.txt': list, 'a.txt': answer ?? ''});
	const source = answer ? ['a.txt'] : ['--polish', '0'];
	const {code, stderr} = await place.run('export', 'w.txt', ...source, '--seed', '1', '--output', 'a.html', ...flags);
	t.is(code, 0, `${stderr}`);

	const address = pathToFileURL(place.path('a.html')).href;
	const page = await browser.newPage({...device, reducedMotion: 'reduce'});
	const faults = [];
	page.on('pageerror', ({message}) => faults.push(message));
	page.on('request', (request) => request.url().startsWith(address) || faults.push(request.url()));
	page.on('dialog', async (dialog) => dialog.accept());
	t.teardown(async () => {
		await page.close();
		if (faults.length > 0) {
			throw new Error(faults.join('\n'));
		}
	});
	await page.goto(address);
	return page;
}

/** What axe finds against WCAG and its own best practices. */
export async function accessibilityFaults(page) {
	await page.evaluate(axe.source);
	const {violations} = await page.evaluate(async () => globalThis.axe.run());
	return violations.flatMap(({id, nodes}) => nodes.map(({html}) => `${id}: ${html.slice(0, 120)}`));
}

/** Whether all of an element is on screen, with nothing over its middle. */
export const isInSight = async (page, selector) =>
	page.locator(selector).evaluate((element) => {
		const {top, left, bottom, right} = element.getBoundingClientRect();
		const onTop = element.ownerDocument.elementFromPoint((left + right) / 2, (top + bottom) / 2);
		const {innerWidth, innerHeight} = globalThis;
		return top >= 0 && left >= 0 && bottom <= innerHeight && right <= innerWidth && element.contains(onTop);
	});
