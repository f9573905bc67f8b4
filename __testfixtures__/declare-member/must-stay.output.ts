class Parcel {
  grams = 0;
}

class Letter extends Parcel {
  stamp = "";
}

export function label(parcel: Parcel, loose: any): void {
  (parcel as any).stamp = "first class"; // left: missing-member
  (parcel as any).payload = loose; // left: missing-member
  (parcel as any).route = 1; // left: missing-member
  loose.route = "north";
  (parcel as any).depot = 1; // left: missing-member
  Object.assign(parcel, { depot: "east" });
  (parcel as any).owner = null; // left: missing-member
}

export function patch(error: Error): void {
  (error as any).parcel = new Letter(); // left: missing-member
  (globalThis as any).setImmediate = (run: string) => run; // left: missing-member
}

export function shadow(window: { title: string }): void {
  (window as any).pinned = true; // left: missing-member
}

export const neverWritten = (parcel: Parcel): number => (parcel as any).postage; // left: missing-member
