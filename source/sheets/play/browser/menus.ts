import {sparesFocus} from './dom.js';

/** Makes the menus close on a choice, on Esc, and on a tap or the focus elsewhere. */
export function tendMenus(): void {
	for (const menu of document.querySelectorAll('details')) {
		const summary = menu.querySelector('summary')!;
		sparesFocus(summary);
		const close = (): void => {
			// The focus would be lost with the choice that holds it.
			if (menu.contains(document.activeElement)) {
				summary.focus();
			}

			menu.open = false;
		};

		document.addEventListener('click', ({target}) => {
			if (menu.open && !summary.contains(target as Node)) {
				close();
			}
		});
		document.addEventListener('focusin', ({target}) => {
			menu.open &&= menu.contains(target as Node);
		});
		menu.addEventListener('keydown', ({key}) => {
			if (key === 'Escape') {
				close();
			}
		});
	}
}
