export type Cell = { row?: number; column?: number };

export const cellAt = (row: number) => {
  type Cell = { row: number };
  return { row } as Cell; // left: changes-export
};
