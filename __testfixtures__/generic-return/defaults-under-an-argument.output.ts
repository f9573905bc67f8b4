const OVEN = { degrees: 180, isFanOn: false };

export function ovenFor<T extends object>(chosen: T): Omit<typeof OVEN, keyof T> & T {
  return { ...OVEN, ...chosen };
}

export function timerFor<T extends object>(chosen: T): Omit<{ minutes: number }, keyof T> & T {
  return Object.assign({}, { minutes: 20 }, chosen);
}

// Where the caller gives no `degrees`, the number shows through.
export function dialFor(chosen: any): any { // left: returns-any-value
  return { ...OVEN, ...chosen };
}
const gasMark: { degrees?: "low" | "high" } = {};

export function probeFor(chosen: any): any { // left: returns-any-value
  return { ...OVEN, ...chosen };
}
export const probed = (isOff: boolean) => probeFor(isOff ? { degrees: null } : {});

class Hob {
  rings = 4;
  describe(): string {
    return "gas";
  }
}
const HOB = new Hob();
export function hobFor(chosen: any): any { // left: returns-any-value
  return Object.assign({}, HOB, chosen);
}

export function trayFor(chosen: any): any { // left: cannot-name-type
  return { rows: 2, columns: 6, isLined: true, ...chosen };
}

export const result = [ovenFor({ degrees: "hot" }).degrees, timerFor({ bell: true }).minutes, dialFor(gasMark).degrees, trayFor({})];
