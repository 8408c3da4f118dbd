export type GridSize = {readonly columns: number; readonly rows: number};

export const shortestSide = 5;
export const longestSide = 30;

export const square = (side: number): GridSize => ({columns: side, rows: side});

export const courseSize = square(20);

export const longestWordIn = ({columns, rows}: GridSize): number => Math.max(columns, rows);
export const cellsIn = ({columns, rows}: GridSize): number => columns * rows;

export const sizeLabel = ({columns, rows}: GridSize): string => `${columns}×${rows}`;
