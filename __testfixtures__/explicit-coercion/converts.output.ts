const isValidDate = (day: Date) => !isNaN(Number(day));
const toIndex = (key: string | number) => parseInt(String(key), 10);
const isDigits = (field: unknown) => /^\d+$/.test(String(field));

export const result = [isValidDate(new Date(NaN)), isValidDate(new Date(0)), toIndex(7.5), isDigits(12), isDigits(null)];
