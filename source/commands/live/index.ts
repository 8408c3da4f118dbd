import {previewsOf} from '../../lists/choice/previews.js';
import {canShowView, whyNoView} from '../../system/environment.js';
import {Failure} from '../../errors/failure.js';
import {anyLists, bundled, isFolder} from '../../system/folders.js';
import {listFrom, loadList, loadListSource} from '../../system/read.js';
import {tell, tellFailure} from '../../system/streams.js';
import type {OptionName, Options} from '../../options/options.js';
import {optionNamed, optionNames} from '../../options/table.js';
import {spelled} from '../../text/flags.js';
import {refuseStartForFolder, withStart} from '../shared/inputs.js';
import {solve} from '../solve.js';
import type {Opened, watch} from './on-terminal.js';

export async function live(operands: readonly string[], options: Options): Promise<number> {
	const [source = bundled('example.txt')] = operands;
	const wantsPipe = source === '-' || options.output === '-' || options.json === true;
	const isWatched = canShowView() && !wantsPipe;
	if (
		options.new &&
		(operands.length > 0 || !isWatched || (options.pick ?? options.require ?? options.from) !== undefined)
	) {
		throw new Failure(
			isWatched
				? '--new starts with no words, so it takes no list, --pick, --require or --from'
				: '--new needs a terminal to type in',
		);
	}

	if (!isWatched) {
		const reason = wantsPipe ? undefined : whyNoView();
		tell(...(reason ? [`the live view did not open: ${reason}`] : []), ...idleWithoutView(options));
		return solve([source], options);
	}

	const open = async (): Promise<Opened[]> =>
		isFolder(source) ? openFolder(source, options) : [await openList(source, options)];
	const lists = options.new ? [] : await open();
	tell(...lists.flatMap(({notices}) => notices));
	const {watch} = await loadView();
	const started = lists.length > 0 ? await withStart(options, lists[0]) : options;
	return watch(lists, started, operands.length === 0 ? 'example' : 'files');
}

function idleWithoutView(options: Options): string[] {
	const isForViewOnly = (name: OptionName): boolean => !optionNamed(name).commands.includes('solve');
	const idle = optionNames.filter(
		(name) => options[name] !== undefined && options[name] !== false && isForViewOnly(name),
	);
	return idle.map((name) => `${spelled(name)} has no effect: the answer is printed here, with no live view`);
}

/** Ink lays out in WebAssembly, for which Node reserves gigabytes of addresses. */
export async function loadView(): Promise<{watch: typeof watch}> {
	try {
		new WebAssembly.Memory({initial: 1}); // eslint-disable-line no-new
	} catch {
		throw new Failure(
			'ulimit -v leaves the live view too little address space; set NODE_OPTIONS=--disable-wasm-trap-handler',
		);
	}

	return import('./on-terminal.js');
}

/** A list that is refused still opens, if there is some reading of it to show. */
async function openList(file: string, options: Options): Promise<Opened> {
	const source = await loadListSource(file, options);
	try {
		return listFrom(file, source, options);
	} catch (error) {
		const hasRows = previewsOf(source.bytes, options).some(({count}) => count > 1);
		if (!(error instanceof Failure) || !hasRows) {
			throw error;
		}

		return {file, bytes: source.bytes, entries: [], notices: [], isDoubtful: true, refusal: error};
	}
}

/** One bad list should not stop a lecture, so it is named and left out. */
async function openFolder(folder: string, options: Options): Promise<Opened[]> {
	if (options.output) {
		throw new Failure('--output names one file, so it does not go with a folder of lists');
	}

	refuseStartForFolder(options);
	const lists: Opened[] = [];
	const {files, notices} = anyLists(folder);
	tell(...notices);
	for (const file of files) {
		try {
			lists.push(await loadList(file, options)); // eslint-disable-line no-await-in-loop
		} catch (error) {
			tellFailure(error);
		}
	}

	if (lists.length === 0) {
		throw new Failure(`none of the lists in ${folder} could be read`);
	}

	return lists;
}
