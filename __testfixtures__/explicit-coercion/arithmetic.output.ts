const byDate = (a: Date, b: Date) => Number(a) - Number(b);
const byFlag = (a: boolean, b: boolean) => Number(b) - Number(a);
const isNumeric = (input: string | number) => !isNaN(Number(input));
const sinceMidnight = (day: Date) => (day as any) - day.setHours(0, 0, 0, 0); // left: silences-mismatch
const rewind = (day: Date) => day.setHours(0, 0, 0, 0);
const sinceRewound = (day: Date) => (day as any) - rewind(day); // left: silences-mismatch
const later = (day: Date) => (day as any) + 1; // left: silences-mismatch

export const result = [sinceMidnight(new Date(5000)), sinceRewound(new Date(5000)), isNumeric("1"), isNumeric("a"), byDate(new Date(5), new Date(2)), byFlag(true, false), typeof later(new Date(0))];
