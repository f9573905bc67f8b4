const isValidDate = (day: Date) => !isNaN(day as any);
const toIndex = (key: string | number) => parseInt(key as any, 10);
const isDigits = (field: unknown) => /^\d+$/.test(field as string);

export const result = [isValidDate(new Date(NaN)), isValidDate(new Date(0)), toIndex(7.5), isDigits(12), isDigits(null)];
