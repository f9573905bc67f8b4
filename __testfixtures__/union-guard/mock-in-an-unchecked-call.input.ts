type Song = { track: "song"; beats: number };
type Pause = { track: "pause" };
const tempoOf = (item: Song | Pause): string => (item as Song).beats.toFixed();

type Loan = { deal: "loan"; months: number };
type Gift = { deal: "gift" };
class Bank {
  private termOf(offer: Loan | Gift): string {
    return (offer as Loan).months.toFixed();
  }
}

export const result = [
  (tempoOf as any)({ beats: 2 }), // left: silences-mismatch
  (new Bank() as any).termOf({ months: 3 }), // left: hidden-member
];
