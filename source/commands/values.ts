// How a flag's text becomes its value.
export type Reader<Value> = {readonly expects: string; readonly read: (text: string) => Value | undefined};

export const numberIn = (least: number, most: number, expects: string, pattern = /^(?:\d+\.?\d*|\.\d+)(?:e-?\d+)?$/): Reader<number> => ({
	expects,
	read: text => pattern.test(text) && Number(text) >= least && Number(text) <= most ? Number(text) : undefined,
});

export const wholeNumber = (least: number, most: number): Reader<number> => numberIn(least, most, `a whole number from ${least} to ${most}`, /^\d+$/);

export const oneOf = <Choice extends string>(choices: readonly Choice[]): Reader<Choice> => ({
	expects: `one of ${choices.join(', ')}`,
	read: text => choices.find(choice => choice === text),
});

export const someText = (expects: string): Reader<string> => ({expects, read: text => text || undefined});

export const rate = numberIn(0, 1, 'a number from 0 to 1');

const fixedPace = numberIn(1, 1e9, 'generations a second, 1 or more, or max');
export const pace: Reader<number> = {...fixedPace, read: text => text === 'max' ? Infinity : fixedPace.read(text)};

export const onOff: Reader<boolean> = {expects: 'no value', read: text => ['true', 'false'].includes(text) ? text === 'true' : undefined};
