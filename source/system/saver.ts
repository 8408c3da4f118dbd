import {formatAnswer} from '../answers/answer.js';
import {ExportError} from '../sheets/error.js';
import {exported, type Exporter} from '../sheets/index.js';
import {endingFor, forKey, type ExportOptions} from '../sheets/options.js';
import {counted, listed} from '../text/phrases.js';
import type {Item, ListRules} from '../lists/entries/index.js';
import {formatWordList} from '../lists/write.js';
import type {List} from '../ui/state/list.js';
import type {Message, Shown} from '../ui/state/host.js';
import {Failure} from '../errors/failure.js';
import {answerPath, answerStem} from './folders.js';
import {pathIn, withSuffix} from './paths.js';
import {isStream, writeFile, writeNewFile, type Inputs} from './write.js';

const folder = 'outputs';

/** What `s` and `e` do. A failure is a message, since the run must go on. */
export class Saver {
	readonly written = new Set<string>();
	/** Too long for the footer, so they are told on quitting. */
	readonly notices = new Set<string>();
	/** Where each state of an edited list was saved. */
	private readonly kept = new Map<readonly Item[], string>();

	constructor(
		private readonly inputs: Inputs,
		private readonly options: ExportOptions & {output?: string},
		private readonly exporter: Exporter,
	) {
		if (options.output) {
			inputs.protect(options.output);
		}
	}

	readonly save = (shown: Shown): Message => {
		const {output} = this.options;
		const {list, entries, answer, options} = shown;
		const usual = answerPath(folder, list.source.name);
		const text = formatAnswer(answer, entries.entries.length, options);
		if (!answer.verdict.valid) {
			const reason = `: not valid, ${counted(answer.verdict.violations.length, 'violation')} left`;
			return this.attempt(
				shown,
				() => [writeNewFile(withSuffix(output && !isStream(output) ? output : usual, '-unfinished'), text)],
				reason,
			);
		}

		return this.attempt(shown, () => [output ? writeFile(output, text, this.inputs) : writeNewFile(usual, text)]);
	};

	readonly export = (shown: Shown): Message => {
		const {
			list: {source},
			entries,
			answer,
			options: {seed},
		} = shown;
		if (!answer.verdict.valid) {
			const violations = counted(answer.verdict.violations.length, 'violation');
			return {text: `Not exported: a worksheet needs a valid grid, and this has ${violations}`, ok: false};
		}

		const options = {...this.options, seed};
		const {format} = this.exporter;
		const name = `${answerStem(source.name)}${format === 'txt' ? '-grid' : ''}.${endingFor(format)}`;
		const notices: string[] = [];
		const write = (file: string, wanted: ExportOptions): string => {
			const puzzle = exported(this.exporter, [answer], {...entries, title: source.title}, wanted);
			notices.push(...puzzle.notices);
			return writeNewFile(file, puzzle.content);
		};

		const message = this.attempt(shown, () => {
			const sheet = write(pathIn(folder, name), options);
			// No command could make the key later, once the list is edited or the run has gone on.
			return options.key === 'none' ? [sheet, write(withSuffix(sheet, '-key'), forKey(format, options))] : [sheet];
		});
		for (const notice of message.ok ? notices : []) {
			this.notices.add(notice);
		}

		return message.ok && notices.length > 0 ? {text: `${message.text}; see the notice on quitting`, ok: true} : message;
	};

	/** The file that holds an edited list as it is now. It is written if there is none yet. */
	keep(list: List, rules: ListRules): string {
		return this.kept.get(list.items) ?? this.writeList(list, rules, answerPath(folder, list.source.name));
	}

	private writeList({items, source}: List, rules: ListRules, beside: string): string {
		const name = withSuffix(isStream(beside) ? answerPath(folder, source.name) : beside, '-words', '.txt');
		const text = formatWordList(items, source.title, rules);
		// An answer that `--output` replaces takes its list with it.
		const isOurs = beside === this.options.output && this.written.has(name);
		const file = isOurs ? writeFile(name, text, this.inputs) : writeNewFile(name, text);
		for (const [older] of [...this.kept].filter(([, place]) => place === file)) {
			this.kept.delete(older);
		}

		this.kept.set(items, file);
		this.written.add(file);
		return file;
	}

	private attempt({list, options}: Shown, write: () => string[], warning = ''): Message {
		try {
			const files = write();
			for (const file of files) {
				this.written.add(file);
			}

			const words = list.isEdited ? [this.writeList(list, options, files[0])] : [];
			return {text: `Saved ${listed([...files, ...words])}${warning}`, ok: warning === ''};
		} catch (error) {
			if (error instanceof ExportError) {
				return {text: `Failed: ${error.brief}`, ok: false};
			}

			if (error instanceof Failure) {
				return {text: `Failed: ${error.message}`, ok: false};
			}

			throw error;
		}
	}
}
