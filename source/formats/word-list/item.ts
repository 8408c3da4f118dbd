import type {Fault} from '../input-error.js';

/** What `--lines` can say that each line holds. */
export const lineForms = ['words', 'phrases', 'clues'] as const;
export type LineForm = typeof lineForms[number];

/** A word or phrase as typed, before it is held against rule 2. */
export type Item = {readonly line: number; readonly spelling: string; readonly clue?: string};

/** What a reader made of some lines, and what it had to assume. */
export type Reading = {readonly items: Item[]; readonly notices: Fault[]};
