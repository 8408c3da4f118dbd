// The user's operator files while the live view runs.
import {ownOperatorsIn, type OwnOperators} from '../../evolution/own/names.js';
import type {Options} from '../../options/options.js';
import {loadOperators} from '../../system/own/load.js';
import {linesLogged} from '../../system/streams.js';

/** Keys, Ctrl+C too, wait while a generation is made. So one that takes longer than this is stopped. */
const secondsForGeneration = 3;
const mostLinesKept = 20;

export class OperatorFiles {
	/** The last lines that the operators printed. */
	readonly logged: string[] = [];
	/** Likely mistakes in the operators as they were last loaded. */
	readonly notices: string[] = [];

	constructor(private readonly options: Options) {}

	readonly load = (): OwnOperators | undefined => {
		this.logged.length = 0;
		this.notices.length = 0;
		const warn = (notice: string): void => {
			this.notices.push(notice);
		};

		return loadOperators(ownOperatorsIn(this.options), {log: this.keep, warn, timeLimit: secondsForGeneration});
	};

	private readonly keep = (text: string): void => {
		this.logged.push(...linesLogged(text).slice(-mostLinesKept));
		this.logged.splice(0, this.logged.length - mostLinesKept);
	};
}
