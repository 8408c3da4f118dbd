export const operatorKinds = ['fitness', 'selection', 'crossover', 'mutation'] as const;
export type OperatorKind = (typeof operatorKinds)[number];

/** The path of an operator's file, or what stands for a function given to the API. */
export type OwnName = string & {readonly isOwn: true};

/** The name of a built-in operator has only small letters and hyphens, and perhaps a number after a colon. */
export const isOwn = (name: string): name is OwnName => !/^[a-z-]+(?::[\de.-]+)?$/.test(name);

export type NamedOperator = {readonly kind: OperatorKind; readonly name: string};

export const ownOperatorsIn = (options: Partial<Record<OperatorKind, string>>): NamedOperator[] =>
	operatorKinds.flatMap((kind) => {
		const name = options[kind];
		return name !== undefined && isOwn(name) ? {kind, name} : [];
	});

/** The functions behind the names. They cannot be posted to a thread, so each thread loads them for itself. */
export type OwnOperators = {
	readonly named: readonly NamedOperator[];
	readonly functions: ReadonlyMap<string, (...values: never[]) => unknown>;
	/** Runs one generation. It may catch what the functions print, or stop one that never returns. */
	readonly guard?: <Result>(work: () => Result) => Result;
};
