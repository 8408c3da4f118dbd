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

export type OwnFunctions = ReadonlyMap<string, (...values: never[]) => unknown>;

/** The functions behind the names. They cannot be posted to a thread, so each thread loads them for itself. */
export type OwnOperators = {
	readonly named: readonly NamedOperator[];
	/** A file starts afresh for each run, so that what it remembers cannot keep a seed from repeating its run. */
	readonly functionsForRun: () => OwnFunctions;
	/** The user's files that were loaded, imported ones too, by their names in a stack trace. */
	readonly files?: ReadonlySet<string>;
	/** Runs one generation. It may catch what the functions print, or stop one that never returns. */
	readonly guard?: <Result>(work: () => Result) => Result;
	/** Tells the user of a likely mistake that does not stop the run. */
	readonly warn?: (notice: string) => void;
};
