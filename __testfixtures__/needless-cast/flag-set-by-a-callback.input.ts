export function sign(numbers: number[]): string {
  let found = false as boolean; // left: widens-type
  numbers.forEach((each) => {
    if (each < 0) found = true;
  });
  return found ? "negative" : "none";
}

export function isStuck(door: { open: boolean }): boolean {
  door.open = false;
  if (door.open as boolean) return true; // left: widens-type
  return false;
}

export const DEBUG = false as boolean; // left: widens-type
export const QUIET = !DEBUG;
