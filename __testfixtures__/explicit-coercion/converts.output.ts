const isValidDate = (day: Date) => !isNaN(Number(day));
const toIndex = (key: string | number) => parseInt(String(key), 10);
const isDigits = (field: unknown) => /^\d+$/.test(String(field));

export const result = [isValidDate(new Date(NaN)), isValidDate(new Date(0)), toIndex(7.5), isDigits(12), isDigits(null)];

const toSlot = (key: string | symbol) => Number(key);
const describe = (key: string | symbol) => `no ${String(key)}`;
const fill = (text: string, values: (string | number)[]) => text.replace(/\d/g, (at) => String(values[Number(at)]));
export const more = [toSlot("3"), describe("door"), fill("0 and 1", ["a", 2])];
