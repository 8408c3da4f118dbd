import test from 'ava';
import {check} from '../../source/crossword/check.js';
import {cluster} from '../../source/evolution/crossover/cluster.js';
import {layoutOf} from '../../source/evolution/individual.js';
import {exampleWords, growCrossword, joinedLayout} from '../helpers/layouts.js';

/** How two words lie to each other, whatever the shift or transposition. */
function relation(genome, first, second) {
	const {[first]: a, [second]: b} = layoutOf(genome, exampleWords);
	const offsets = [b.row - a.row, b.column - a.column];
	return String([a.direction === b.direction, a.direction === 0 ? offsets : offsets.reverse()]);
}

test('a child keeps its mother’s words in place and its father’s cluster in shape, with a crossing that she lacks', (t) => {
	let mixed = 0;
	for (let seed = 0; seed < 100; seed++) {
		const {board, random} = growCrossword(exampleWords, seed);
		const mother = board.genome();
		const father = growCrossword(exampleWords, seed + 1000).board.genome();
		const crossing = cluster(board, mother, father, {random});
		if (!crossing) {
			t.deepEqual(board.genome(), mother);
			continue;
		}

		const [anchor, ...others] = crossing.given;
		const kept = [...mother.keys()].filter((word) => crossing.result[word] >= 0 && !crossing.given.includes(word));
		t.true(kept.length > 0 && kept.every((word) => crossing.result[word] === mother[word]));
		t.true(others.every((word) => relation(crossing.result, anchor, word) === relation(father, anchor, word)));
		board.settle();
		t.true(check(joinedLayout(board.genome(), exampleWords)).valid);
		t.true(
			mother[anchor] < 0 ||
				mother[others[0]] < 0 ||
				relation(father, anchor, others[0]) !== relation(mother, anchor, others[0]),
		);
		mixed++;
	}

	t.true(mixed > 50, `only ${mixed} children had a father`);
});

test('a father with no crossing that the mother lacks gives nothing, wherever he lies', (t) => {
	const {board, random} = growCrossword(['cat', 'hat', 'tub'], 1);
	const mother = board.genome();
	board.slide(board.lanes.outline().top > 0 ? -1 : 1, 0);
	const father = board.genome();
	board.load(mother);
	t.notDeepEqual(father, mother);
	t.is(cluster(board, mother, father, {random}), undefined);
});
