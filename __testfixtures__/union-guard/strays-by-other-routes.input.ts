// Each value has the member in use, by a route that its tag or class does not show.
type Sent = { post: "sent"; stamps: number[] };
type Letter = Sent | { post: "draft" };
function recall({ post: _, ...rest }: Sent): Letter {
  return { ...rest, post: "draft" };
}
const stampsOf = (letter: Letter) => (letter as Sent).stamps ?? [];

type Lit = { lamp: "lit"; lumens: number[] };
type Lamp = Lit | { lamp: "dark" };
function dim(light: { lamp: string }): void {
  light.lamp = "dark";
}
const lumensOf = (light: Lamp) => (light as Lit).lumens ?? [];
const desk: Lit = { lamp: "lit", lumens: [400] };
dim(desk);

type Booked = { seat: "booked"; guests: string[] };
type Seat = Booked | { seat: "free" };
function put(target: Record<string, unknown>, key: string, value: unknown): void {
  target[key] = value;
}
const guestsOf = (seat: Seat) => (seat as Booked).guests ?? [];
const aisle: Seat = { seat: "free" };
put(aisle, "guests", ["Ada"]);

class Coin {
  face = "heads";
}
class Die {
  pips = 6;
}
const faceOf = (piece: Coin | Die) => (piece as Coin).face ?? "none";
const { ...replica } = new Coin();

type Sized = { bytes: number };
const bytesOf = (file: Sized | { link: string }) => (file as Sized).bytes ?? -1;
const files: (Sized | { link: string })[] = ['{"bytes":null}', '"gone"'].map((line) => JSON.parse(line));

export const result = [
  stampsOf(recall({ post: "sent", stamps: [1] })),
  lumensOf(desk),
  guestsOf(aisle),
  faceOf(replica),
  files.map(bytesOf),
];
