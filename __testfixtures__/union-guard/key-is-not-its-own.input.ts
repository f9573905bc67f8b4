interface Parcel {
  weight: number;
  tracking: string;
  depot: string;
}
interface Pallet {
  height: number;
}
interface TrackedPallet extends Pallet {
  tracking: string;
}

// A pallet may have the key too, so a test for it must not bear the name of a parcel.
function trackingOf(freight: Parcel | Pallet): string | undefined {
  return (freight as Parcel).tracking;
}

// So may a shadow root, which the project never names.
export function tracksFocus(place: Node | Document): boolean {
  return (place as Document).activeElement !== undefined;
}

const tracked: TrackedPallet = { height: 2, tracking: "T1" };
const parcel: Parcel = { weight: 1, tracking: "P1", depot: "north" };
export const result = [trackingOf(tracked), trackingOf(parcel), trackingOf({ height: 1 })];
