import process from 'node:process';
import {Writable} from 'node:stream';
import {write} from './output.js';

const csi = '\u001B[';
// The alternate screen, with no cursor, no line wrap, and pastes marked as such.
const enterCodes = `${csi}?1049h${csi}?25l${csi}?7l${csi}?2004h`;
const leaveCodes = `${csi}0m${csi}?2004l${csi}?7h${csi}?25h${csi}?1049l`;

/**
Ink's stdout: it takes whole frames and paints only the rows that changed. Left to itself Ink erases
every frame before the next, which flickers, and clears the scrollback when the terminal shrinks.
*/
export class Screen extends Writable {
	private entered = false;
	private frame: string[] = [];
	private painted: string[] = [];

	constructor() {
		super({decodeStrings: false});
	}

	get columns(): number {
		return process.stdout.columns || 80;
	}

	get rows(): number {
		return process.stdout.rows || 24;
	}

	enter(): void {
		process.stdin.setRawMode(true);
		write(process.stdout, enterCodes);
		this.entered = true;
		this.repaint();
	}

	/** Safe to call twice, and on a terminal that has hung up. */
	leave(): void {
		if (this.entered) {
			this.entered = false;
			try {
				write(process.stdout, leaveCodes);
				process.stdin.setRawMode(false);
			} catch {}
		}
	}

	/** For when the terminal may show anything: after a resize or a suspension. */
	repaint(): void {
		this.painted = [];
		this.paint();
	}

	override _write(frame: string, _encoding: string, done: () => void): void {
		this.frame = frame.split('\n');
		this.paint();
		done();
	}

	private paint(): void {
		if (!this.entered) {
			return;
		}

		const lines = Array.from({length: this.rows}, (_, row) => this.frame[row] ?? '');
		// Erasing first and within one write leaves no tail of the old row, and nothing to see in between.
		const changes = lines
			.map((line, row) => (line === this.painted[row] ? '' : `${csi}${row + 1};1H${csi}2K${line}`))
			.join('');
		this.painted = lines;
		if (changes) {
			write(process.stdout, `${csi}?2026h${changes}${csi}?2026l`);
		}
	}
}
