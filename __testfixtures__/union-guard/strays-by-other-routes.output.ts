// Each value has the member in use, by a route that its tag or class does not show.
type Sent = { post: "sent"; stamps: number[] };
type Letter = Sent | { post: "draft" };
function recall({ post: _, ...rest }: Sent): Letter {
  return { ...rest, post: "draft" };
}
const stampsOf = (letter: Letter) => ("stamps" in letter ? letter.stamps : []);

type Lit = { lamp: "lit"; lumens: number[] };
type Lamp = Lit | { lamp: "dark" };
function dim(light: { lamp: string }): void {
  light.lamp = "dark";
}
const lumensOf = (light: Lamp) => ("lumens" in light ? light.lumens : []);
const desk: Lit = { lamp: "lit", lumens: [400] };
dim(desk);

type Booked = { seat: "booked"; guests: string[] };
type Seat = Booked | { seat: "free" };
function put(target: Record<string, unknown>, key: string, value: unknown): void {
  target[key] = value;
}

function isBooked(value: Seat): value is Booked {
  return "guests" in value;
}

const guestsOf = (seat: Seat) => (isBooked(seat) ? (seat.guests ?? []) : []);
const aisle: Seat = { seat: "free" };
put(aisle, "guests", ["Ada"]);

class Coin {
  face = "heads";
}
class Die {
  pips = 6;
}

function isCoin(value: Coin | Die): value is Coin {
  return "face" in value;
}

const faceOf = (piece: Coin | Die) => (isCoin(piece) ? piece.face : "none");
const { ...replica } = new Coin();

type Sized = { bytes: number };

function isSized(value: Sized | { link: string }): value is Sized {
  return typeof value === "object" && value !== null && "bytes" in value;
}

const bytesOf = (file: Sized | { link: string }) => (isSized(file) ? (file.bytes ?? -1) : -1);
const files: (Sized | { link: string })[] = ['{"bytes":null}', '"gone"'].map((line) => JSON.parse(line));

export const result = [
  stampsOf(recall({ post: "sent", stamps: [1] })),
  lumensOf(desk),
  guestsOf(aisle),
  faceOf(replica),
  files.map(bytesOf),
];
