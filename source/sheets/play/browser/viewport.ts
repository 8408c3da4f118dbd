// The page is as tall as what a keyboard leaves of the screen, so the current clue is always just above it.
import {byId, setClasses} from './dom.js';

/** In pixels: more than a phone's keyboard leaves, and less than a phone without it. */
const crampedHeight = 540;

export function followViewport(fit: (isCramped: boolean) => void): void {
	const {body} = document;
	const refit = (): void => {
		// Safari lays its keyboard over the page, and scrolls the page under it.
		const {height = innerHeight, offsetTop = 0, scale = 1} = globalThis.visualViewport ?? {};
		body.style.setProperty('--height', `${height * scale}px`);
		body.style.top = `${scale > 1.01 ? 0 : offsetTop}px`;
		const isCramped = height * scale < crampedHeight && document.activeElement === byId('field');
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
