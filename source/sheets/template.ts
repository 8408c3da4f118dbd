/** Puts values in the places of `{0}` and `{1}`. */
export const filled = (template: string, ...values: ReadonlyArray<string | number>): string =>
	template.replaceAll(/{(\d)}/g, (_, place: string) => String(values[Number(place)]));
