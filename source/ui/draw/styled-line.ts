import {theme, type Style} from './theme.js';

/** Builds a line with few escape codes, because Ink spends time on each of them. */
export class StyledLine {
	private done = '';
	private pending = '';
	private style: Style = theme.plain;

	add(text: string, style: Style): void {
		if (style !== this.style) {
			this.done = this.toString();
			this.pending = '';
			this.style = style;
		}

		this.pending += text;
	}

	/** Faint spaces look like plain ones, so they may stay in a faint stretch. */
	addSpace(): void {
		this.add(' ', this.style === theme.faint ? theme.faint : theme.plain);
	}

	toString(): string {
		return this.done + this.style(this.pending);
	}
}
