export const toWidth = (text?: string) => parseInt(text as string, 10); // left: passed-on

export function ownTest(size: string | number, isNaN: (value: number) => boolean) {
  return isNaN(size as number); // left: tested-later
}

export function ownConversion(size: string | number, String: (value: unknown) => string) {
  return [parseFloat(size as string), String]; // left: passed-on
}
