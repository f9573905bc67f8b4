type Postcard = { stampValue: number };
type Telegram = { wordCount: number };

function isPostcard(value: Postcard | Telegram): value is Postcard {
  return "stampValue" in value;
}

function postage(mail: Postcard | Telegram): string {
  return isPostcard(mail) && mail.stampValue ? mail.stampValue.toFixed() : "none";
}

function stampOf(mail: Postcard | Telegram): number | undefined {
  const { stampValue } = (mail as Postcard)!; // left: passed-on
  return stampValue;
}

function wordsOf(mail?: Telegram): number {
  return mail!.wordCount;
}

export const result = [postage({ wordCount: 3 }), stampOf({ wordCount: 3 }), wordsOf({ wordCount: 3 })];
