// Notices a fitness that is really a cost, so that the search would breed the worst layouts.

type Scored = {readonly fitness: number; readonly violations: number; readonly generation: number};

/** A fitness that has nothing to do with the violations would rise with them in about half of the comparisons. */
const comparisons = 60;
const leastRising = 50;

export const costNotice =
	'gives higher numbers to layouts with more violations. Higher is fitter, so a cost needs a minus sign.';

/** Compares each of a run's first layouts with the one before it. */
export class CostDetector {
	private last: Scored | undefined;
	private compared = 0;
	private rising = 0;

	/** True at most once. */
	isCostAfter(next: Scored): boolean {
		const {last} = this;
		this.last = next;
		// A fitness may change with the generation.
		if (last?.generation !== next.generation || this.compared === comparisons) {
			return false;
		}

		const trend = Math.sign(next.fitness - last.fitness) * Math.sign(next.violations - last.violations);
		this.compared += trend === 0 ? 0 : 1;
		this.rising += trend > 0 ? 1 : 0;
		return this.compared === comparisons && this.rising >= leastRising;
	}
}
