import {benchList, sample} from '../helpers/cli.js';
import {fixed, printTable} from './figures.js';
import {jobsFor} from './jobs.js';
import {listsIn, wordsIn} from './workspace.js';

const budget = 100_000;
const rateOf = ({children, milliseconds}) => (1000 * children) / milliseconds;

/** The speed of `--preset student`. With `--rival-ga`, against a plain GA with the same settings. */
export function student({seeds, rivalGa}) {
	const runJob = jobsFor('student-worker');
	const courseLists = listsIn(benchList('course')).map((file) => wordsIn(file));
	const ofLength = (count) => courseLists.find((words) => words.length === count);
	const lists = [ofLength(5), wordsIn(sample('example.txt')), ofLength(15), ofLength(20)];
	const runs = 5 * seeds;
	const rows = lists.map((words) => {
		const {evocross, rival} = runJob({words, runs, budget, rivalFile: rivalGa});
		return {
			words: words.length,
			valid: `${evocross.valid}/${runs}`,
			'children/s': fixed(rateOf(evocross), 0),
			...(rival && {
				'rival valid': `${rival.valid}/${runs}`,
				'rival children/s': fixed(rateOf(rival), 0),
				ratio: fixed(rateOf(evocross) / rateOf(rival), 2),
			}),
		};
	});
	printTable(`The student preset on one thread: ${runs} runs of at most ${budget} children`, rows);
}
