type UserId = string & { readonly brand: "user" };

export function wrap(element: string | undefined) {
  const holder = { element: element as string }; // left: changes-export
  return holder;
}

export function idsOf(raws: string[]) {
  const ids = [];
  for (const raw of raws) ids.push(raw as UserId); // left: changes-export
  return ids;
}

const settings = { url: [""].at(0) as string }; // left: passed-on
export type Settings = typeof settings;

export const defaultTheme = "light" as "light" | "dark"; // left: widens-type
export type Theme = typeof defaultTheme;

export const version = { major: 4, patch: 7 as number } as const; // left: changes-export
export const limits = { retries: 3 as number, unit: "ms" as string, isOn: false as boolean };

export const initialState = { items: [] as any, selected: {} as any }; // left: silences-mismatch, silences-mismatch

declare const payload: unknown;
export const loose = payload as any; // left: changes-export
