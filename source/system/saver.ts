import path from 'node:path';
import type {Answer} from '../run/outcome.js';
import type {ListRules} from '../formats/word-list/entries.js';
import {formatAnswer} from '../formats/answer.js';
import {puzzleOf} from '../formats/export/puzzle.js';
import {formatWorksheet} from '../formats/export/worksheet.js';
import {counted} from '../formats/text.js';
import type {Message} from '../ui/state/session.js';
import {Failure} from './failure.js';
import {answerPath, answerStem} from './folders.js';
import {withSuffix} from './paths.js';
import type {LoadedList} from './read.js';
import {Inputs, writeFile, writeNewFile} from './write.js';

const folder = 'outputs';

/** What `s` and `e` do. A failure is a message, since the run must go on. */
export class Saver {
	readonly written = new Set<string>();
	private readonly inputs: Inputs;

	constructor(private readonly lists: readonly LoadedList[], private readonly options: ListRules & {output?: string; title?: string}) {
		this.inputs = new Inputs(lists.map(({file}) => file));
		if (options.output) {
			this.inputs.protect(options.output);
		}
	}

	readonly save = (list: number, shown: Answer): Message => {
		const {verdict} = shown;
		const {output} = this.options;
		const target = output ?? answerPath(folder, this.lists[list].file);
		const answer = formatAnswer(shown, this.lists[list].entries.length, this.options);
		if (!verdict.valid) {
			const reason = `: not valid, ${counted(verdict.violations.length, 'violation')} left`;
			return this.attempt(() => writeNewFile(withSuffix(target, '-unfinished'), answer), reason);
		}

		return this.attempt(() => output ? writeFile(output, answer, this.inputs) : writeNewFile(target, answer));
	};

	readonly export = (list: number, shown: Answer): Message => {
		const {verdict} = shown;
		if (!verdict.valid) {
			return {text: `Not exported: a worksheet needs a valid grid, and this has ${counted(verdict.violations.length, 'violation')}`, ok: false};
		}

		const {file, title} = this.lists[list];
		const worksheet = formatWorksheet(puzzleOf(shown, this.lists[list], this.options.title ?? title));
		return this.attempt(() => writeNewFile(path.join(folder, `${answerStem(file)}.html`), worksheet));
	};

	private attempt(write: () => string, warning = ''): Message {
		try {
			const file = write();
			this.written.add(file);
			return {text: `Saved ${file}${warning}`, ok: warning === ''};
		} catch (error) {
			if (error instanceof Failure) {
				return {text: `Failed: ${error.message}`, ok: false};
			}

			throw error;
		}
	}
}
