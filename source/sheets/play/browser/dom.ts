export const hasMouse = matchMedia('(pointer: fine)').matches;

export const byId = <Found extends HTMLElement = HTMLElement>(id: string): Found =>
	document.querySelector<Found>(`#${id}`)!;

/** Strings become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
	tag: Tag,
	className: string,
	...children: Array<Node | string>
): HTMLElementTagNameMap[Tag] {
	const made = document.createElement(tag);
	made.className = className;
	made.append(...children);
	return made;
}

export function setClasses(target: Element, classes: Record<string, boolean>): void {
	for (const [name, isOn] of Object.entries(classes)) {
		target.classList.toggle(name, isOn);
	}
}

/** A tap on it leaves the focus where it is, so that a phone's keyboard stays up. */
export function sparesFocus(target: HTMLElement): void {
	target.addEventListener('mousedown', (event) => {
		event.preventDefault();
	});
}

export function onTap(target: HTMLElement, act: () => void): void {
	sparesFocus(target);
	target.addEventListener('click', act);
}
