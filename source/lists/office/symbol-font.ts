// The font "Symbol" shows Greek letters and mathematical signs in the places of other characters: its `p` is π.

/** Each text has the signs from that code on. A space stands for a sign that is of no use in a clue. */
const rows: ReadonlyArray<readonly [number, string]> = [
	[0x20, ' !∀#∃%&∋()*+,–./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_'],
	[0x60, ' αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼'],
	[0xa0, '€ϒ′≤/∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂ ÷≠≡≈…|—↵'],
	[0xc0, 'ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑→⇓◊⟨®©™∑'],
	[0xf1, '⟩∫'],
];

const signs = new Map(rows.flatMap(([first, row]) => [...row].map((sign, place) => [first + place, sign] as const)));

/** A file may store a code as it is, or moved into Unicode's private area. */
const privateArea = 0xf0_00;

export const symbolAt = (code: number): string | undefined => signs.get(code) ?? signs.get(code - privateArea);

export const inSymbolFont = (text: string): string =>
	[...text].map((character) => symbolAt(character.codePointAt(0)!) ?? character).join('');
