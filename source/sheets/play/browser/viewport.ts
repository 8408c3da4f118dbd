// The page is as tall as the part of the screen above a phone's keyboard, so the current clue stays in sight.
import {byId, hasMouse, setClasses} from './dom.js';

// All heights are in pixels.
/** Under this, a keyboard leaves no room for the lists of clues. */
const crampedHeight = 540;
/** Every keyboard is higher than this, and every address bar that slides in and out is lower. */
const leastKeyboard = 120;
/** No phone is this low without a keyboard. It tells where the phone was turned with the keyboard up. */
const leastScreen = 220;

/** The greatest height that the page has had at each width, so upright and sideways apart. */
const fullHeights = new Map<number, number>();

/** No browser says whether a keyboard is on the screen, but it takes height away from the page. */
function hasKeyboardUp(height: number): boolean {
	const {clientWidth} = document.documentElement;
	const fullHeight = Math.max(height, innerHeight, fullHeights.get(clientWidth) ?? 0);
	fullHeights.set(clientWidth, fullHeight);
	const hasShrunk = height < fullHeight - leastKeyboard || height < leastScreen;
	return hasShrunk && !hasMouse && document.activeElement === byId('field');
}

export function followViewport(fit: (isCramped: boolean) => void): void {
	const {body} = document;
	const refit = (): void => {
		// Safari lays its keyboard over the page, and scrolls the page under it.
		const {height = innerHeight, offsetTop = 0, scale = 1} = globalThis.visualViewport ?? {};
		const visibleHeight = height * scale;
		body.style.setProperty('--height', `${visibleHeight}px`);
		body.style.top = `${scale > 1.01 ? 0 : offsetTop}px`;
		const isCramped = hasKeyboardUp(visibleHeight) && visibleHeight < crampedHeight;
		setClasses(body, {cramped: isCramped});
		fit(isCramped);
	};

	globalThis.visualViewport?.addEventListener('resize', refit);
	globalThis.visualViewport?.addEventListener('scroll', refit);
	byId('field').addEventListener('focus', refit);
	byId('field').addEventListener('blur', refit);
	new ResizeObserver(refit).observe(byId('board'));
	refit();
}
