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

/** A new tab costs more than most tests, so each device keeps one. Give a copy of a device to get a new one. */
const tabs = new Map();

async function tabFor(device) {
	if (!tabs.has(device)) {
		const context = await browser.newContext({...device, reducedMotion: 'reduce'});
		const page = await context.newPage();
		page.on('dialog', async (dialog) => dialog.accept());
		tabs.set(device, page);
	}

	return tabs.get(device);
}

/** Opens a page from a file, with empty storage. A script's error or a request fails the test. */
export async function opened(t, device, html) {
	const address = pathToFileURL(scratch(t, {'a.html': html}).path('a.html')).href;
	const page = await tabFor(device);
	const faults = [];
	const noteError = ({message}) => faults.push(message);
	const noteRequest = (request) => request.url().startsWith(address) || faults.push(request.url());
	page.on('pageerror', noteError).on('request', noteRequest);
	t.teardown(async () => {
		await page.evaluate(() => globalThis.localStorage?.clear());
		page.off('pageerror', noteError).off('request', noteRequest);
		if (faults.length > 0) {
			throw new Error(faults.join('\n'));
		}
	});
	await page.setViewportSize(device.viewport);
	await page.goto(address);
	return page;
}

/** What axe finds against WCAG and its own best practices. */
export async function accessibilityFaults(page) {
	if (!(await page.evaluate(() => 'axe' in globalThis))) {
		await page.evaluate(axe.source);
	}

	const violations = await page.evaluate(async () => {
		const results = await globalThis.axe.run({resultTypes: ['violations']});
		return results.violations;
	});
	return violations.flatMap(({id, nodes}) => nodes.map(({html}) => `${id}: ${html.slice(0, 120)}`));
}

/** Whether all of an element is on screen, with nothing over its middle. */
export const isInSight = async (page, selector) =>
	page.evaluate((selector) => {
		const element = globalThis.document.querySelector(selector);
		const {top, left, bottom, right} = element.getBoundingClientRect();
		const onTop = element.ownerDocument.elementFromPoint((left + right) / 2, (top + bottom) / 2);
		const {innerWidth, innerHeight} = globalThis;
		return top >= 0 && left >= 0 && bottom <= innerHeight && right <= innerWidth && element.contains(onTop);
	}, selector);
