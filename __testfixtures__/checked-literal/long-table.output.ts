export const SHEET_SIZES = {
  A: [1, 2] satisfies [number, number],
  B: [2, 3] satisfies [number, number],
  C: [3, 4] satisfies [number, number],
  D: [4, 5] satisfies [number, number],
  E: [5, 6] satisfies [number, number],
  F: [6, 7] satisfies [number, number],
  G: [7, 8] satisfies [number, number],
  H: [8, 9] satisfies [number, number],
  I: [9, 10] satisfies [number, number],
  J: [10, 11] satisfies [number, number],
  K: [11, 12] satisfies [number, number],
  L: [12, 13] satisfies [number, number],
  M: [13, 14] satisfies [number, number],
  N: [14, 15] satisfies [number, number],
  O: [15, 16] satisfies [number, number],
  P: [16, 17] satisfies [number, number],
  Q: [17, 18] satisfies [number, number],
};

export const blankSheets = Array.from({ length: 2 }) as number[]; // left: feeds-inference

export const result = [SHEET_SIZES.Q, blankSheets];
