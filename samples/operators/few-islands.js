// A fitness: an island costs 1, and a collision costs more. A word that nothing crosses costs only its island.
export default function fewIslands(words, {violations}) {
	const collisions = violations.clash + violations.overlap + violations.touching;
	return -violations.disconnected - 1.5 * collisions;
}
