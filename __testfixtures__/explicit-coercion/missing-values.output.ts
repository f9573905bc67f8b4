const HEX = /^#([\da-f]+)$/;
const portOf = (text?: string) => parseInt(text ?? "", 10);
const digitsOf = (colour: string | null) => HEX.exec(colour ?? "")?.[1];
const isWord = (text?: string) => /^[a-z]+$/.test(text as string); // left: passed-on
const isBlank = (text?: string) => /^\s*$/.test(text as string); // left: passed-on

interface Page { number: number | "cover"; readAt?: number; pinned: number | null }
const follows = (page: Page, last: number) => Number(page.number) - last === 1;
function isFresh(page: Page, now: number) {
  const age = now - Number(page.readAt);
  return age >= 0 && age < 60;
}
const isNear = (page: Page) => 5 - (page.pinned as number) > 0; // left: passed-on

const cover: Page = { number: "cover", pinned: null };
export const result = [
  [portOf("80"), portOf(), digitsOf("#fff"), digitsOf(null), isWord(), isBlank()],
  [follows(cover, 0), follows({ ...cover, number: 1 }, 0), isFresh(cover, 1), isFresh({ ...cover, readAt: 0 }, 1), isNear(cover)],
];
