export const SHEET_SIZES = {
  A: [1, 2] as [number, number],
  B: [2, 3] as [number, number],
  C: [3, 4] as [number, number],
  D: [4, 5] as [number, number],
  E: [5, 6] as [number, number],
  F: [6, 7] as [number, number],
  G: [7, 8] as [number, number],
  H: [8, 9] as [number, number],
  I: [9, 10] as [number, number],
  J: [10, 11] as [number, number],
  K: [11, 12] as [number, number],
  L: [12, 13] as [number, number],
  M: [13, 14] as [number, number],
  N: [14, 15] as [number, number],
  O: [15, 16] as [number, number],
  P: [16, 17] as [number, number],
  Q: [17, 18] as [number, number],
};

export const blankSheets = Array.from({ length: 2 }) as number[]; // left: feeds-inference

export const result = [SHEET_SIZES.Q, blankSheets];
