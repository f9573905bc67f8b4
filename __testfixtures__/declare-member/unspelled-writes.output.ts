class Door {
  panels = 2;
}
class Gate {
  bars = 4;
}
class Hatch {
  bolts = 2;
}
class Lid {
  hinges = 1;
}
class Flap {
  springs = 1;
}
class Shutter {
  slats = 9;
  declare shutterState?: string;
}

function copyInto(target: object, patch: Record<string, unknown>): void {
  Object.assign(target, { ...patch });
}

export function open<T>(door: Door, gate: Gate, hatch: Hatch, patch: object, extra: T): void {
  (door as any).doorState = "open"; // left: missing-member
  Object.assign(door, patch);
  (gate as any).gateState = "open"; // left: missing-member
  Object.assign(gate, { bars: 5 }, extra);
  (hatch as any).hatchState = "open"; // left: missing-member
  copyInto(hatch, { ["hatch" + "State"]: 4 });
}

export function lift(lid: Lid, flap: Flap, key: string): void {
  (lid as any).lidState = "open"; // left: missing-member
  Reflect.set(lid, key, 4);
  (flap as any).flapState = "open"; // left: missing-member
  (flap as any)[key] = 4; // left: dynamic-key
}

export function raise(shutter: Shutter, size: { slats: number }, patch: object): object {
  shutter.shutterState = "open";
  Object.assign(shutter, size);
  return Object.assign({}, shutter, patch);
}

export function jam(details: Record<string, unknown>): never {
  const error: Error & { attempts?: unknown } = new Error("jammed");
  error.attempts = 1;
  copyInto(error, details);
  throw error;
}
