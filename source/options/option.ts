// What a flag is: how its value is read, which commands take it, and its line of the help.
import type {Reader} from './values.js';

export const commandNames = ['solve', 'batch', 'check', 'report', 'compare', 'export', 'inspect'] as const;
export type CommandName = (typeof commandNames)[number] | 'live';

export type Flag = Reader<unknown> & {
	readonly commands: readonly CommandName[];
	/** What stands for the value in the help. A switch has none. */
	readonly value?: string;
	/** Such a switch is shown by its `--no-` form. */
	readonly isUsuallyOn?: boolean;
	readonly help: string;
};

/** The values that some flags may give. */
export type OptionsOf<Flags extends Record<string, Flag>> = {
	readonly [Name in keyof Flags]?: NonNullable<ReturnType<Flags[Name]['read']>>;
};

export const everywhere: CommandName[] = ['live', ...commandNames];
export const searching: CommandName[] = ['live', 'solve', 'batch', 'report', 'compare', 'export'];
export const exporting: CommandName[] = ['live', 'export'];
