interface Deposit { kind: "deposit"; amount: number }
interface Memo { kind: "memo"; text: string }
type Entry = Deposit | Memo;

function isDeposit(value: Entry): value is Deposit {
  return value.kind === "deposit";
}

/** The fee on a deposit. */
function fee(entry: Entry): number {
  if (!isDeposit(entry)) throw new TypeError("Expected entry to be a Deposit");
  // One percent, and a tenth on top.
  const base = entry.amount / 100;
  return base + entry.amount / 1000;
}

function isMemo(value: Entry): value is Memo {
  return value.kind === "memo";
}

function shout(entries: Entry[]): string {
  const memo = entries[0];
  if (!isMemo(memo)) throw new TypeError("Expected memo to be a Memo");
  return memo.text.toUpperCase();
}

export const result = [fee({ kind: "deposit", amount: 1000 }), shout([{ kind: "memo", text: "hi" }])];
export const wrong = () => fee({ kind: "memo", text: "" });
