import {canShowView} from '../system/environment.js';
import {Failure} from '../system/failure.js';
import {anyLists, bundled, isFolder} from '../system/folders.js';
import {loadList, type LoadedList} from '../system/read.js';
import {tell, tellFailure} from '../system/streams.js';
import type {Options} from './flags/table.js';
import {solve} from './solve.js';

export async function live(operands: readonly string[], options: Options): Promise<number> {
	const [source = bundled('example.txt')] = operands;
	const wantsPipe = source === '-' || options.output === '-' || options.json === true;
	const isWatched = canShowView() && !wantsPipe;
	if (options.new && (operands.length > 0 || !isWatched || options.pick !== undefined || options.require)) {
		throw new Failure(
			isWatched
				? '--new starts with no words, so it takes no list, --pick or --require'
				: '--new needs a terminal to type in',
		);
	}

	if (!isWatched) {
		return solve([source], options);
	}

	const lists = options.new
		? []
		: isFolder(source)
			? await loadFolder(source, options)
			: [await loadList(source, options)];
	tell(...lists.flatMap(({notices}) => notices));
	expectRoomForInk();
	const {watch} = await import('./watch.js');
	return watch(lists, options, operands.length === 0);
}

/** Ink lays out in WebAssembly, for which Node reserves gigabytes of addresses. */
function expectRoomForInk(): void {
	try {
		new WebAssembly.Memory({initial: 1}); // eslint-disable-line no-new
	} catch {
		throw new Failure(
			'ulimit -v leaves the live view too little address space; set NODE_OPTIONS=--disable-wasm-trap-handler',
		);
	}
}

/** One bad list should not stop a lecture, so it is named and left out. */
async function loadFolder(folder: string, options: Options): Promise<LoadedList[]> {
	if (options.output) {
		throw new Failure('--output names one file, so it does not go with a folder of lists');
	}

	const lists: LoadedList[] = [];
	for (const file of anyLists(folder)) {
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
