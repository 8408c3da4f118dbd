/** In the order of their keys, from 1. */
export const viewNames = ['Best', 'Population', 'Breeding', 'Words', 'Compare'] as const;
export type ViewName = (typeof viewNames)[number];
