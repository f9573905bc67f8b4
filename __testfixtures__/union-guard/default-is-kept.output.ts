interface Pinned { packageName: string; wantedRange: string }
interface Linked { linkPath: string }
function parseSpec(text: string): Pinned | Linked {
  if (text.startsWith(".")) return { linkPath: text };
  const [packageName, wantedRange] = text.split("@");
  return { packageName, wantedRange };
}

function isPinned(value: Pinned | Linked): value is Pinned {
  return "wantedRange" in value;
}

// The key is there, and its value is not.
const rangeOf = (spec: Pinned | Linked): string =>
  (isPinned(spec) ? spec.wantedRange : undefined) ?? "latest";

interface Lodger { roomName: string; floorNumber: number; keyCount: number }
interface Commuter { railLine: string }
// A value may have one of the keys and not the other.
function row(guest: Lodger | Commuter) {
  return {
    room: "roomName" in guest ? (guest.roomName ?? "") : "",
    floor: "floorNumber" in guest ? (guest.floorNumber ?? 0) : 0,
  };
}
function longRow(guest: Lodger | Commuter) {
  return [
    (guest as Lodger).roomName ?? "", // left: shares-value
    (guest as Lodger).floorNumber ?? 0, // left: shares-value
    (guest as Lodger).keyCount ?? 1, // left: reads-worse
  ];
}
const moved = { railLine: "north", roomName: "locker" };
const lodger: Lodger = { roomName: "attic", floorNumber: 3, keyCount: 2 };

export const result = [["pad@1", "pad", "./lib"].map(parseSpec).map(rangeOf), row(moved), longRow(lodger)];
