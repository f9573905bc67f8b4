interface Stall {
  pitch: number;
}

const stalls = new Map<string, any>();
export function book(owner: string, stall: Stall): void {
  stalls.set(owner, stall);
}
export function stallOf(owner: string): any {
  return stalls.get(owner);
}

// Other modules may put anything into this one.
export const notes = new Map<string, any>();
notes.set("opening", "nine");
export function noteOn(topic: string): any { // left: returns-any-value
  return notes.get(topic);
}

book("Ada", { pitch: 3 });
export const result = stallOf("Ada")?.pitch;
