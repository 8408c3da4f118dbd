// Runs one program as the course's grader will.
import type {Program} from '../../system/programs/interpreters.js';
import {prepare} from '../../system/programs/prepare.js';
import {Running} from '../../system/programs/running.js';
import {inTemporaryFolder} from '../../system/programs/temporary.js';
import {Workspace} from '../../system/programs/workspace.js';
import {notCompiled, type Problem} from '../shared/program-faults.js';
import {oneFileAdvice} from './advice.js';
import {diagnose} from './diagnose.js';
import {markOf, type Mark} from './mark.js';
import {watch, type Watching} from './watch.js';

export type Graded = {
	readonly program: Program;
	readonly marks: readonly Mark[];
	readonly problems: readonly Problem[];
	readonly log: string;
};

export async function gradeOne(program: Program, watching: Watching): Promise<Graded> {
	const {lists, timeLimit} = watching;
	return inTemporaryFolder(async (root) => {
		const workspace = new Workspace(root, program.file, lists);
		const prepared = await prepare({...program, file: workspace.program}, workspace.build);
		if ('compileErrors' in prepared) {
			const log = workspace.withoutPaths(prepared.compileErrors);
			const {summary, details} = notCompiled(log);
			const lacksClass = /symbol: +class|package \S+ does not exist/.test(log);
			const problem = {summary, details: [...details, ...(lacksClass ? [oneFileAdvice] : [])]};
			return {program, marks: lists.map((list) => markOf(list, undefined, lists)), problems: [problem], log};
		}

		const running = new Running({...prepared, folder: workspace.folder});
		try {
			const watched = await watch(running, workspace, watching);
			const {printed, errors, ...rest} = await running.ended;
			const ending = {...rest, printed: workspace.withoutPaths(printed), errors: workspace.withoutPaths(errors)};
			const problems = diagnose({...watched, ending, workspace, timeLimit});
			return {program, marks: watched.marks, problems, log: ending.printed};
		} finally {
			await running.stop();
		}
	});
}
