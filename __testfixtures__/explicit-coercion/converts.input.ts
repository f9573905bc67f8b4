const isValidDate = (day: Date) => !isNaN(day as any);
const toIndex = (key: string | number) => parseInt(key as any, 10);
const isDigits = (field: unknown) => /^\d+$/.test(field as string);

export const result = [isValidDate(new Date(NaN)), isValidDate(new Date(0)), toIndex(7.5), isDigits(12), isDigits(null)];

const toSlot = (key: string | symbol) => +(key as string);
const describe = (key: string | symbol) => `no ${key as string}`;
const fill = (text: string, values: (string | number)[]) => text.replace(/\d/g, (at) => values[Number(at)] as string);
export const more = [toSlot("3"), describe("door"), fill("0 and 1", ["a", 2])];
