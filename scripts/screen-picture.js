// Draws what a terminal emulator holds as SVG. Blocks and braille become shapes, so no font can open gaps in them.
const cell = {width: 10, height: 20};

// The 16 colours: eight plain, then eight bright. The dark ones are those of Windows Terminal.
const onDark =
	'#0c0c0c #c50f1f #13a10e #c19c00 #0037da #881798 #3a96dd #ccc #767676 #e74856 #16c60c #f9f1a5 #3b78ff #b4009e #61d6d6 #f2f2f2';
const onLight = '#000 #cd0000 #008a00 #990 #00e #b200b2 #008a96 #e5e5e5 #777 #f00 #5fe85f #ff0 #55f #f0f #5fe8f0 #fff';

export const palettes = {
	dark: {background: '#0c0c0c', text: '#ccc', colours: onDark.split(' ')},
	light: {background: '#fff', text: '#000', colours: onLight.split(' ')},
};

const brailleDots = [
	[0, 0],
	[0, 1],
	[0, 2],
	[1, 0],
	[1, 1],
	[1, 2],
	[0, 3],
	[1, 3],
];
const box = (x, y, width, height) => `M${x} ${y}h${width}v${height}h${-width}z`;

// A character's place in these has one bit for each quarter or arm.
const quarterBlocks = ' ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█';
const joints = ' ╵╷ ╴┘┐┤╶└┌├ ┴┬┼';

const setIn = (bits, shapes) => shapes.filter((_, bit) => Math.floor(bits / 2 ** bit) % 2 === 1).join('');

function shapeOf(character, x, y) {
	const code = character.codePointAt(0);
	if (code >= 0x28_00 && code <= 0x28_ff) {
		const dots = brailleDots.map(([across, down]) => box(x + 1 + across * 5, y + 1 + down * 5, 3, 3));
		return setIn(code, dots);
	}

	const eighths = '▁▂▃▄▅▆▇█'.indexOf(character) + 1;
	if (eighths > 0) {
		return box(x, y + cell.height * (1 - eighths / 8), cell.width, (cell.height * eighths) / 8);
	}

	const [across, down] = [cell.width / 2, cell.height / 2];
	if (quarterBlocks.includes(character)) {
		const quarters = [0, 1, 2, 3].map((place) => box(x + (place % 2) * across, y + (place > 1) * down, across, down));
		return setIn(quarterBlocks.indexOf(character), quarters);
	}

	if (joints.includes(character)) {
		const arms = [
			box(x + 4, y, 1, down + 1),
			box(x + 4, y + down, 1, down),
			box(x, y + down, across, 1),
			box(x + 4, y + down, across + 1, 1),
		];
		return setIn(joints.indexOf(character), arms);
	}

	return {
		'│': box(x + 4, y, 1, cell.height),
		'─': box(x, y + 10, cell.width, 1),
		'▕': box(x + cell.width * (7 / 8), y, cell.width / 8, cell.height),
		'·': box(x + 4, y + 9, 2, 2),
	}[character];
}

function coloursOf(content, palette) {
	const text = content.isFgDefault() ? palette.text : palette.colours[content.getFgColor()];
	const background = content.isBgDefault() ? undefined : palette.colours[content.getBgColor()];
	return content.isInverse() ? [background ?? palette.background, text] : [text, background];
}

export function drawScreen({buffer, emulator: {cols, rows}}, palette) {
	const groups = new Map();
	const add = (key, part) => groups.set(key, [...(groups.get(key) ?? []), part]);
	for (let row = 0; row < rows; row++) {
		for (let column = 0; column < cols; column++) {
			const content = buffer.getLine(buffer.baseY + row).getCell(column);
			const character = content.getChars().trim();
			const [x, y] = [column * cell.width, row * cell.height];
			const [ink, paper] = coloursOf(content, palette);
			const dim = content.isDim() ? ' opacity=".5"' : '';
			const bold = content.isBold() ? ' font-weight="bold"' : '';
			const style = `fill="${ink}"${dim}${bold}`;
			const shape = character && shapeOf(character, x, y);
			if (paper) {
				add(`0<path fill="${paper}"`, box(x, y, cell.width, cell.height));
			}

			if (content.isUnderline()) {
				add(`1<path ${style}`, box(x, y + 17, cell.width, 1.5));
			}

			if (shape) {
				add(`1<path ${style}`, shape);
			} else if (character) {
				add(`2<text ${style} y="${y + 15}"`, [x, character.replace('&', '&amp;').replace('<', '&lt;')]);
			}
		}
	}

	// The digit in front of each key puts backgrounds below shapes, and shapes below text.
	const layers = [...groups].sort(([a], [b]) => a[0] - b[0]);
	return layers.map(([key, parts]) => elementOf(key.slice(1), parts)).join('');
}

function elementOf(opening, parts) {
	if (opening.startsWith('<path')) {
		return `${opening} d="${parts.join('')}"/>`;
	}

	const places = parts.map(([x]) => x).join(' ');
	const text = parts.map(([, character]) => character).join('');
	return `${opening} x="${places}">${text}</text>`;
}

/** Frames are `{picture, seconds}` and play in a loop. Where nothing animates, the last one shows. */
export function framed(frames, {cols, rows}, palette) {
	const [width, height] = [cols * cell.width + 24, rows * cell.height + 24];
	const total = frames.reduce((sum, {seconds}) => sum + seconds, 0);
	let time = 0;
	const layers = frames.map(({picture, seconds}, index) => {
		const times = [0, time / total, (time + seconds) / total].map((share) => Math.min(share, 1).toFixed(4));
		time += seconds;
		const timing = `keyTimes="${times.join(';')}" calcMode="discrete" dur="${total.toFixed(2)}s" repeatCount="indefinite"`;
		const animation = `<animate attributeName="visibility" values="hidden;visible;hidden" ${timing}/>`;
		const visibility = index === frames.length - 1 ? 'visible' : 'hidden';
		return `<g visibility="${visibility}">${frames.length > 1 ? animation : ''}${picture}</g>\n`;
	});
	const area = `width="${width}" height="${height}"`;
	const font = 'font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="16"';
	const opening = `<svg xmlns="http://www.w3.org/2000/svg" ${area} viewBox="-12 -12 ${width} ${height}" ${font}>`;
	const background = `<rect x="-12" y="-12" ${area} rx="8" fill="${palette.background}"/>`;
	return `${opening}\n${background}\n${layers.join('')}</svg>\n`;
}
