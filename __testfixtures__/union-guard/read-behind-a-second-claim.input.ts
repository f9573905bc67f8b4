type Postcard = { stampValue: number };
type Telegram = { wordCount: number };

function postage(mail: Postcard | Telegram): string {
  const card = mail as Postcard;
  return (card as any).stampValue ? card.stampValue.toFixed() : "none";
}

function stampOf(mail: Postcard | Telegram): number | undefined {
  const { stampValue } = (mail as Postcard)!; // left: passed-on
  return stampValue;
}

function wordsOf(mail?: Telegram): number {
  return (mail as Telegram)!.wordCount;
}

export const result = [postage({ wordCount: 3 }), stampOf({ wordCount: 3 }), wordsOf({ wordCount: 3 })];
