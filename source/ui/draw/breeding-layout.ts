// Where the Breeding view puts the parents, the child and the story. The child is as large as the room allows.
import type {GridSize} from '../../crossword/size.js';
import {pictureSize, squareScales} from './grid/scale.js';
import type {Size} from './text.js';

const leastPanel = 16;
const roomyPanel: Size = {width: 28, height: 15};
const leastPortrait = 14;

/** A portrait with its label above it and a gap on its right. */
export type Frame = {readonly scale: number; readonly gap: number} & Size;

export type BreedingLayout = {
	/** The parents stand side by side or one above the other. The story is on the right, or under the parents. */
	readonly plan: 'in a row' | 'parents stacked' | 'story under parents';
	readonly parent: Frame;
	readonly child: Frame;
	readonly panel: Size;
};

function frameFor(size: GridSize, scale: number, gap: number): Frame {
	const {width, height} = pictureSize(size, scale);
	return {scale, gap, width: Math.max(width, leastPortrait) + gap, height: 1 + height};
}

/** Three narrow portraits with a rule after each, a space, and the panel. */
export const leastBreedingWidth = (size: GridSize): number => 3 * frameFor(size, 1, 1).width + 1 + leastPanel;

function plansFor(parent: Frame, child: Frame, {width, height}: Size): BreedingLayout[] {
	const plans: BreedingLayout[] = [
		{plan: 'in a row', parent, child, panel: {width: width - 2 * parent.width - child.width, height}},
		{plan: 'parents stacked', parent, child, panel: {width: width - parent.width - child.width, height}},
		{plan: 'story under parents', parent, child, panel: {width: 2 * parent.width, height: height - parent.height - 1}},
	];
	const fits = ({plan, panel}: BreedingLayout): boolean =>
		panel.width >= roomyPanel.width &&
		panel.height >= roomyPanel.height &&
		child.height <= height &&
		(plan !== 'parents stacked' || 2 * parent.height <= height) &&
		(plan !== 'story under parents' || panel.width + child.width <= width);
	return plans.filter((plan) => fits(plan));
}

export function breedingLayoutFor(size: GridSize, room: Size): BreedingLayout {
	const frames = [...squareScales(), 1].map((scale) => frameFor(size, scale, 3));
	for (const child of frames) {
		// Much smaller parents could not be compared with the child.
		const parents = frames.filter(({scale}) => scale <= child.scale && 3 * scale >= child.scale);
		const [layout] = parents.flatMap((parent) => plansFor(parent, child, room));
		if (layout) {
			return layout;
		}
	}

	const narrow = frameFor(size, 1, 1);
	const panel = {width: room.width - 3 * narrow.width - 1, height: room.height};
	return {plan: 'in a row', parent: narrow, child: narrow, panel};
}
