type Lamp = { fixture: "lamp"; bulbName?: string };
type Fan = { fixture: "fan" };

// A test for an object would turn `undefined` away in silence, and the `catch` would never run.
function bulbOf(item: Lamp | Fan | string | undefined): string {
  try {
    return (item as Lamp).bulbName ?? "none"; // left: tested-later
  } catch {
    return "missing";
  }
}

export const result = [bulbOf(undefined), bulbOf("text"), bulbOf({ fixture: "lamp", bulbName: "warm" })];
