/** A puzzle that cannot be made as it was asked for. Nothing is written. */
export class ExportError extends Error {
	override readonly name = 'ExportError';

	/** `brief` says it in what a footer of 80 columns holds. */
	constructor(
		message: string,
		readonly brief = message,
	) {
		super(message);
	}
}
