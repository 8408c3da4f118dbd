const keptAtEachEnd = 100_000;

/** The start and the end of what a program prints, so that endless output takes no more memory. */
export class Log {
	private start = '';
	private end = '';
	private length = 0;

	add(text: string): void {
		const room = keptAtEachEnd - this.start.length;
		this.start += text.slice(0, room);
		this.end += text.slice(room);
		this.length += text.length;
		if (this.end.length > 2 * keptAtEachEnd) {
			this.end = this.end.slice(-keptAtEachEnd);
		}
	}

	get text(): string {
		const leftOut = this.length - this.start.length - this.end.length;
		return this.start + (leftOut > 0 ? `\n[${leftOut} characters are left out]\n` : '') + this.end;
	}
}
