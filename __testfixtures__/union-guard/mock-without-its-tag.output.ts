type Photo = { medium: "photo"; pixels: number };
type Essay = { medium: "essay" };

function expectPhoto(value: Photo | Essay): Photo {
  if (!("pixels" in value)) throw new TypeError("Expected a Photo");
  return value;
}

const sizeOf = ({ works }: { works: (Photo | Essay)[] }): string =>
  works.map((work) => expectPhoto(work).pixels.toFixed()).join();
const gallery = { works: [{ pixels: 1 }] };

type Song = { track: "song"; beats: number };
type Pause = { track: "pause" };

function expectSong(value: Song | Pause): Song {
  if (!("beats" in value)) throw new TypeError("Expected a Song");
  return value;
}

const tempoOf = ({ item }: { item: Song | Pause }): string => expectSong(item).beats.toFixed();
const playing: any = { item: { beats: 2 } };

type Loan = { deal: "loan"; months: number };
type Gift = { deal: "gift" };

function expectLoan(value: Loan | Gift): Loan {
  if (!("months" in value)) throw new TypeError("Expected a Loan");
  return value;
}

const termOf = (deal: Loan | Gift): string => expectLoan(deal).months.toFixed();
const setUp = (deal: any): string => termOf(deal);

type Ferry = { vessel: "ferry"; decks: number };
type Raft = { vessel: "raft" };

function expectFerry(value: Ferry | Raft): Ferry {
  if (!("decks" in value)) throw new TypeError("Expected a Ferry");
  return value;
}

const decksOf = (boat: Ferry | Raft): string => expectFerry(boat).decks.toFixed();

export const result = [
  sizeOf(gallery as any), // left: silences-mismatch
  tempoOf(playing),
  setUp({ months: 3 }),
  // @ts-expect-error
  decksOf({ decks: 4 }),
];
