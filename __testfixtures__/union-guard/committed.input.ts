interface Deposit { kind: "deposit"; amount: number }
interface Memo { kind: "memo"; text: string }
type Entry = Deposit | Memo;

/** The fee on a deposit. */
function fee(entry: Entry): number {
  // One percent, and a tenth on top.
  const base = (entry as Deposit).amount / 100;
  return base + (entry as Deposit).amount / 1000;
}

function shout(entries: Entry[]): string {
  const memo = entries[0] as Memo;
  return memo.text.toUpperCase();
}

export const result = [fee({ kind: "deposit", amount: 1000 }), shout([{ kind: "memo", text: "hi" }])];
export const wrong = () => fee({ kind: "memo", text: "" });
