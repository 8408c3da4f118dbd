// The whole population as bars, the fittest on the left. Where there is no room for all, every so many gets a bar.
import type {Run} from '../../run/run.js';
import {fitnessWriterFor, rangeOf} from './figures.js';
import {eliteMark, membersOf, parentMark, rolesLegends, spreadOver, styleOf, type Member} from './roles.js';
import {StyledLine} from './styled-line.js';
import {headingLine, type Size} from './text.js';

const eighths = ' ▁▂▃▄▅▆▇█';
const leastLabelWidth = 4;
const widestBar = 6;

/** The heading above the bars, and the marks below them. */
const frameHeight = 2;
export const leastBarsHeight = frameHeight + 2;

export function drawPopulationBars(run: Run, {width, height}: Size): string[] {
	// While selection goes by density, its order is not that of fitness.
	const members = membersOf(run).sort((a, b) => b.individual.fitness - a.individual.fitness);
	const range = rangeOf(members.map(({individual}) => individual.fitness));
	const write = fitnessWriterFor(run);
	const [top, bottom] = [write(range.high), write(range.low)];
	const labelWidth = Math.max(leastLabelWidth, top.length, bottom.length);
	const room = width - labelWidth - 1;
	const shown = spreadOver(members.length, room).map((place) => members[place]);
	const pitch = Math.min(Math.floor(room / shown.length), widestBar);

	const rows = height - frameHeight;
	const eighthsOf = ({individual: {fitness}}: Member): number => {
		const share = range.high > range.low ? (fitness - range.low) / (range.high - range.low) : 1;
		return 1 + Math.round(share * (8 * rows - 1));
	};

	const drawRow = (textOf: (member: Member) => string): string => {
		const line = new StyledLine();
		for (const member of shown) {
			line.add(textOf(member).padEnd(pitch), styleOf(member, run));
		}

		return line.toString();
	};

	const bars = Array.from({length: rows}, (_, row) => {
		const below = 8 * (rows - 1 - row);
		const label = row === 0 ? top : row === rows - 1 && bottom !== top ? bottom : '';
		const blockOf = (member: Member): string => eighths[Math.min(Math.max(eighthsOf(member) - below, 0), 8)];
		return `${label.padStart(labelWidth)}│${drawRow((member) => blockOf(member).repeat(Math.max(pitch - 1, 1)))}`;
	});
	const titles = [`Population of ${members.length}, by fitness`, `Population ${members.length}`, 'Population'];
	return [headingLine(titles, rolesLegends(run), width), ...bars, ' '.repeat(labelWidth + 1) + drawRow(markOf)];
}

function markOf({isElite, isParent}: Member): string {
	if (isElite) {
		return eliteMark;
	}

	return isParent ? parentMark : '';
}
