// A page to solve on a screen: the frame, and the puzzle as data. The script in browser/ draws the rest.
import {cellsOf, down, type Cell} from '../../crossword/layout.js';
import type {Alphabet} from '../../lists/entries/alphabet.js';
import {enclosedGaps} from '../gaps.js';
import {countedLetters, labelsOf} from '../language.js';
import {formatDocument, isolated, isolatedText} from '../../text/markup.js';
import type {ExportOptions} from '../options.js';
import {isFillIn, type Clue, type Puzzle} from '../puzzle.js';
import {clueItem, largePrintSize, pagesOf, type Page} from '../worksheet.js';
import type {PlayData, PlayLabels, PlayPuzzle, PlayWord} from './data.js';

/** What the build makes of browser/. */
export type PlayAssets = {readonly script: string; readonly style: string};

export function formatPlay(
	puzzles: readonly Puzzle[],
	alphabet: Alphabet,
	{script, style}: PlayAssets,
	options: ExportOptions,
): string {
	const [{title, language}] = puzzles;
	const {play, across, down, solutionWord} = labelsOf(language);
	const pages = pagesOf(puzzles, {...options, key: 'none'});
	const data: PlayData = {
		labels: {...play, across, down, solutionWord},
		alphabet,
		puzzles: pages.map((page) => ({...playPuzzleOf(page), storageName: storageNameOf(page)})),
	};
	// Without a `<`, no clue can end the element that holds it.
	const json = JSON.stringify(data).replaceAll('<', String.raw`\u003c`);
	return formatDocument({
		language,
		title: isolatedText(title),
		viewport: ['interactive-widget=resizes-content'],
		style: style + (options.largePrint ? `html{font-size:${largePrintSize}pt}` : ''),
		body: [
			drawHeader(pages, data.labels),
			drawMain(data.labels),
			`<script type="application/json" id="data">${json}</script>`,
			`<script>${script}</script>`,
		].join('\n'),
	});
}

function playPuzzleOf({puzzle, bank}: Page): PlayPuzzle {
	const {width, height, rows, clues, solution, language} = puzzle;
	const cells = rows.flat();
	const placeOf = ({row, column}: Cell): number => row * width + column;
	const wordOf = (clue: Clue): PlayWord => ({
		...(isFillIn(clues) ? {text: countedLetters(clue.word.length, language)} : clueItem(clue, puzzle)),
		number: clue.number,
		isDown: clue.direction === down,
		start: placeOf(clue.start),
		answer: cellsOf({...clue, ...clue.start})
			.map((cell) => cells[placeOf(cell)]!.letter)
			.join(''),
	});
	return {
		width,
		height,
		words: clues.toSorted((a, b) => a.direction - b.direction).map((clue) => wordOf(clue)),
		given: cells.flatMap((cell, place) => (cell?.isGiven ? place : [])),
		gaps: enclosedGaps(puzzle).map((gap) => placeOf(gap)),
		solution: solution.map((boxes) => boxes.map(({mark}) => cells.findIndex((cell) => cell?.mark === mark))),
		isFillIn: isFillIn(clues),
		bank,
	};
}

/**
Pages on one site or disk share their storage, so the name is a hash of the puzzle.
It is made from the clues as typed, as earlier releases made it, so a puzzle that is exported again keeps its progress.
*/
function storageNameOf(page: Page): string {
	const clues = page.puzzle.clues.map((clue) => ({...clue, blanked: undefined}));
	const asTyped = playPuzzleOf({...page, puzzle: {...page.puzzle, clues}});
	let hash = 0;
	for (const character of JSON.stringify(asTyped)) {
		hash = (hash * 131 + character.codePointAt(0)!) % 35_184_372_088_777;
	}

	return `evocross-${hash.toString(36)}`;
}

const icon = (path: string): string => `<svg viewBox="0 0 24 24" aria-hidden="true"><path d="${path}"/></svg>`;

const iconButton = (id: string, label: string, path: string): string =>
	`<button id="${id}" class="icon" aria-label="${label}" title="${label}">${icon(path)}</button>`;

function drawMenu(action: 'check' | 'reveal', labels: PlayLabels): string {
	const scopes = ['letter', 'word', 'everything'] as const;
	const choices = scopes.map((scope) => `<button id="${action}-${scope}">${labels[scope]}</button>`);
	return `<details id="${action}"><summary>${labels[action]}</summary><div>${choices.join('')}</div></details>`;
}

function drawHeader(pages: readonly Page[], labels: PlayLabels): string {
	const [{puzzle, label}] = pages;
	const choices = pages.map(({label}) => `<option>${label}</option>`).join('');
	const name = labelsOf(puzzle.language).crossword;
	return `<header>
<div id="heading"><h1>${isolated(puzzle.title)}</h1>${label ? `<select id="version" aria-label="${name}">${choices}</select>` : ''}</div>
<div id="tools">
${drawMenu('check', labels)}
${drawMenu('reveal', labels)}
<span id="score"></span>
${iconButton('restart', labels.restart, 'M5 4v5h5M5.5 9a7.5 7.5 0 1 1-.7 5')}
</div>
</header>`;
}

const drawMain = (labels: PlayLabels): string => `<main>
<noscript><p>${labels.needsScript}</p></noscript>
<div id="board"><div id="grid"><input id="field" aria-describedby="keys" autocomplete="off" autocorrect="off" autocapitalize="characters" spellcheck="false" enterkeyhint="next"></div></div>
<div id="bar">
${iconButton('previous', labels.previous, 'm15 5-7 7 7 7')}
<button id="current"></button>
${iconButton('next', labels.next, 'm9 5 7 7-7 7')}
<p id="won">${icon('m12 3 2.7 5.8 6.3.8-4.6 4.4 1.2 6.3-5.6-3.1-5.6 3.1 1.2-6.3L3 9.6l6.3-.8z')}${labels.solved}</p>
</div>
<div id="solution"></div>
<div id="clues" tabindex="0"></div>
<p id="keys">${labels.keys}</p>
<p id="message" role="status"></p>
<p id="speech" class="unseen" aria-live="polite"></p>
</main>`;
