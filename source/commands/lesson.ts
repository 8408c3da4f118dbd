import {Failure} from '../errors/failure.js';
import {canShowView} from '../system/environment.js';
import {bundled} from '../system/folders.js';
import {loadList} from '../system/read.js';
import {expectOperands} from './flags/help.js';
import {loadView} from './live/index.js';

export async function lesson(operands: readonly string[]): Promise<number> {
	expectOperands('lesson', operands, 0, 0);
	if (!canShowView()) {
		throw new Failure('the lesson needs a terminal, for its screen and its keys');
	}

	const {file, entries} = await loadList(bundled('example.txt'), {});
	const {watch} = await loadView();
	return watch([{file, entries, notices: [], isDoubtful: false}], {}, 'lesson');
}
