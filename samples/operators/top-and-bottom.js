// A crossover: cuts the grid along a random row.
// A word that the mother has above the cut keeps her place. All other words take the father's.
export default function topAndBottom(mother, father, {random, size}) {
	const cut = Math.floor(random() * size.rows);
	return mother.map((word, index) => (word.row < cut ? word : father[index]));
}
