export const toWidth = (text?: string) => parseInt(text as string, 36); // left: passed-on

export function ownTest(size: Date, isNaN: (value: number) => boolean) {
  return isNaN(size as any); // left: silences-mismatch
}

export function ownConversion(size: string | number, String: (value: unknown) => string) {
  return [parseFloat(size as any), String]; // left: silences-mismatch
}

export const toHeight = (size: string | number) => parseInt(size as string, 10); // left: passed-on

const tag = (_: TemplateStringsArray, key: string) => key;
export const tagged = (key: string | symbol) => tag`${key as string}`; // left: passed-on

const editor = { replace: (make: () => string) => make() };
export const edited = (size: string | number) => editor.replace(() => size as string); // left: passed-on

export const toAge = (years: number) => (typeof years === "string" ? parseInt(years as any, 10) : years); // left: silences-mismatch
