type Photo = { medium: "photo"; pixels: number };
type Essay = { medium: "essay" };
const sizeOf = ({ works }: { works: (Photo | Essay)[] }): string =>
  works.map((work) => (work as Photo).pixels.toFixed()).join();
const gallery = { works: [{ pixels: 1 }] };

type Song = { track: "song"; beats: number };
type Pause = { track: "pause" };
const tempoOf = ({ item }: { item: Song | Pause }): string => (item as Song).beats.toFixed();
const playing: any = { item: { beats: 2 } };

type Loan = { deal: "loan"; months: number };
type Gift = { deal: "gift" };
const termOf = (deal: Loan | Gift): string => (deal as Loan).months.toFixed();
const setUp = (deal: any): string => termOf(deal);

type Ferry = { vessel: "ferry"; decks: number };
type Raft = { vessel: "raft" };
const decksOf = (boat: Ferry | Raft): string => (boat as Ferry).decks.toFixed();

export const result = [
  sizeOf(gallery as any), // left: silences-mismatch
  tempoOf(playing),
  setUp({ months: 3 }),
  // @ts-expect-error
  decksOf({ decks: 4 }),
];
