/** A puzzle that cannot be made as it was asked for. Nothing is written. */
export class ExportError extends Error {
	override readonly name = 'ExportError';
}
