// What the declaration of an option holds. The flags, the API, the view's settings and --vary all read it.
import type {ExportFormat} from '../sheets/options.js';
import type {OptionName, Options} from './options.js';
import type {ValueType} from './values.js';

const onLists = ['solve', 'batch', 'check', 'report', 'compare', 'export', 'inspect'] as const;
export const commandNames = ['lesson', ...onLists, 'grade', 'check-fitness'] as const;
export type CommandName = (typeof commandNames)[number] | 'live';

/** Wherever a word list is named. The commands that run a student's program follow only the course's rules. */
export const everywhere: CommandName[] = ['live', ...onLists];
export const searching: CommandName[] = ['live', 'solve', 'batch', 'report', 'compare', 'export'];
export const exporting: CommandName[] = ['live', 'export'];

/** How the view's settings show an option. */
export type Row = {
	readonly label: string;
	/** The values that the arrow keys go through, as text. */
	readonly steps: readonly string[];
	/** A number may also be typed, and the arrows stop at the first and last step. */
	readonly isNumber?: boolean;
	readonly meaning: (text: string) => string;
};

/** Gives a reason if there is something to say about the option among these others. */
type Rule<Value> = (value: Value, options: Options) => string | false | undefined;

export type Option<Value = unknown> = {
	readonly type: ValueType<Value>;
	readonly commands: readonly CommandName[];
	/** What stands for the value in the help. A switch has none. */
	readonly placeholder?: string;
	/** Such a switch is shown by its `--no-` form. */
	readonly isUsuallyOn?: boolean;
	readonly help: string;
	/** For a command in which it means something else. */
	readonly helpIn?: Partial<Record<CommandName, string>>;
	/** What holds if the option is left out. It may depend on other options, as on the preset. */
	readonly default?: (options: Options) => Value;
	/** Why the option is refused. */
	readonly excludes?: Rule<Value>;
	/** What the option needs in order to have any effect. That is only a notice. */
	readonly needs?: Rule<Value>;
	/** The export formats that can use it, if not all can. */
	readonly formats?: readonly ExportFormat[];
	readonly canVary?: boolean;
	readonly row?: Row;
};

export type Declarations<Names extends OptionName> = {readonly [Name in Names]-?: Option<NonNullable<Options[Name]>>};

/** An option, or one of the weights, as something that can be read and changed as text. */
export type Setting = {
	/** As `--vary` takes it. */
	readonly name: string;
	readonly canVary: boolean;
	readonly row?: Row;
	/** Whether the user has chosen a value. */
	readonly isSet: (options: Options) => boolean;
	/** The value that is in force. */
	readonly textIn: (options: Options) => string;
	/** The options with this value, or with none. Throws a `Failure` for a bad one. */
	readonly set: <Some extends Options>(options: Some, text: string | undefined) => Some;
};

export const numberSteps = (...steps: ReadonlyArray<number | string>): Pick<Row, 'steps' | 'isNumber'> => ({
	steps: steps.map(String),
	isNumber: true,
});
