// Follows a running program's answers, and stops it when no further one comes.
import type {Running} from '../../system/programs/running.js';
import type {Workspace} from '../../system/programs/workspace.js';
import type {LoadedList} from '../../system/read.js';
import {answerName, hasLayout, hasPassed, isAnswered, markOf, stages, type Mark} from './mark.js';

export type Watching = {
	readonly lists: readonly LoadedList[];
	readonly timeLimit: number;
	readonly signal: AbortSignal;
	/** Called for each answer once it seems finished, and again if it is changed. */
	readonly onMark?: (mark: Mark) => void;
	readonly onWait?: (secondsLeft: number) => void;
};

export type Watched = {
	readonly marks: readonly Mark[];
	/** An answer file that grew without end. */
	readonly endless?: string;
};

const pause = 0.1;
/** A file that fails may only be half written, so it must stay the same for so many seconds before that is told. */
const settling = 0.5;
const largestFile = 50_000_000;

const now = (): number => performance.now() / 1000;

/** One list's answer file. */
class Slot {
	mark: Mark;
	/** The last that had a layout. */
	whole?: Mark;
	/** When the file last got further than it had been. Writing it again and again does not extend the limit. */
	advancedAt = now();
	private furthest = stages.indexOf('empty');
	private changedAt = now();
	private stamp?: string;

	constructor(
		private readonly list: LoadedList,
		private readonly lists: readonly LoadedList[],
		private readonly workspace: Workspace,
	) {
		this.mark = markOf(list, undefined, lists);
	}

	get isSettled(): boolean {
		return hasPassed(this.mark) || (isAnswered(this.mark) && now() - this.changedAt >= settling);
	}

	get isEndless(): boolean {
		return (this.workspace.stateOf(answerName(this.list))?.size ?? 0) > largestFile;
	}

	wasBeingWrittenAt(time: number): boolean {
		return time - this.changedAt < settling;
	}

	refresh(): void {
		const stamp = this.workspace.stateOf(answerName(this.list))?.stamp;
		if (stamp !== this.stamp) {
			this.stamp = stamp;
			this.changedAt = now();
			this.read();
		}
	}

	read(): void {
		this.mark = markOf(this.list, this.workspace.read(answerName(this.list)), this.lists);
		this.whole = hasLayout(this.mark) ? this.mark : this.whole;
		if (stages.indexOf(this.mark.stage) > this.furthest) {
			this.furthest = stages.indexOf(this.mark.stage);
			this.advancedAt = now();
		}
	}
}

export async function watch(
	running: Running,
	workspace: Workspace,
	{lists, timeLimit, signal, onMark, onWait}: Watching,
): Promise<Watched> {
	const slots = lists.map((list) => new Slot(list, lists, workspace));
	let endless: Slot | undefined;
	// eslint-disable-next-line no-await-in-loop
	while (!(await running.endsWithin(pause))) {
		for (const slot of slots) {
			slot.refresh();
			if (slot.isSettled) {
				onMark?.(slot.mark);
			}
		}

		endless = slots.find((slot) => slot.isEndless);
		const secondsLeft = Math.max(...slots.map(({advancedAt}) => advancedAt)) + timeLimit - now();
		if (secondsLeft <= 0 || endless !== undefined || signal.aborted) {
			break;
		}

		onWait?.(secondsLeft);
	}

	const stoppedAt = now();
	const {wasStopped} = await running.stop();
	const marks = slots.map((slot) => {
		slot.refresh();
		// A file's stamp may miss a change that came soon after another.
		slot.read();
		// We may have stopped it just as it wrote a finished answer anew.
		const wasCutOff = wasStopped && slot !== endless && slot.wasBeingWrittenAt(stoppedAt);
		return wasCutOff ? (slot.whole ?? slot.mark) : slot.mark;
	});
	return {marks, endless: endless && answerName(endless.mark.list)};
}
