/** Which puzzle of a class set the address asks for: `page.html#3` is the third. Choosing another loads that. */
export function chosenVersion(count: number): number {
	const asked = Number(/^#(\d+)$/.exec(location.hash)?.[1]);
	const place = asked >= 1 && asked <= count ? asked - 1 : 0;
	const picker = document.querySelector('select');
	if (picker) {
		picker.selectedIndex = place;
		picker.addEventListener('change', () => {
			location.hash = String(picker.selectedIndex + 1);
		});
		addEventListener('hashchange', () => {
			location.reload();
		});
	}

	return place;
}
