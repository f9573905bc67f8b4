type Song = { track: "song"; beats: number };
type Pause = { track: "pause" };

function expectSong(value: Song | Pause): Song {
  if (!("beats" in value)) throw new TypeError("Expected a Song");
  return value;
}

const tempoOf = (item: Song | Pause): string =>
  expectSong(item).beats.toFixed();

type Loan = { deal: "loan"; months: number };
type Gift = { deal: "gift" };

function isLoan(value: Loan | Gift): value is Loan {
  return "months" in value;
}

class Bank {
  private termOf(offer: Loan | Gift): string {
    if (!isLoan(offer)) throw new TypeError("Expected offer to be a Loan");
    return offer.months.toFixed();
  }
}

export const result = [
  (tempoOf as any)({ beats: 2 }), // left: silences-mismatch
  (new Bank() as any).termOf({ months: 3 }), // left: hidden-member
];
