/** Splits items 0, 1, 2, … into the groups that their links join, largest first. */
export function groupsOf(links: ReadonlyArray<Iterable<number>>): number[][] {
	const groups: Array<Set<number>> = [];
	for (const first of links.keys()) {
		if (groups.some((group) => group.has(first))) {
			continue;
		}

		// A set's iterator also visits what is added on the way.
		const group = new Set([first]);
		for (const member of group) {
			for (const linked of links[member]) {
				group.add(linked);
			}
		}

		groups.push(group);
	}

	return groups.map((group) => [...group].sort((a, b) => a - b)).sort((a, b) => b.length - a.length);
}
