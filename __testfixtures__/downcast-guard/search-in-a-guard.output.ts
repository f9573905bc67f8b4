const FLAVOURS = ["mint", "lemon"] as const;
type Flavour = (typeof FLAVOURS)[number];
const SCOOPS = [1, 2, NaN];
enum Cone {
  Plain = "plain",
  Waffle = "waffle",
}

function isFlavour(text: string): text is Flavour {
  return FLAVOURS.some((flavour) => flavour === text);
}
const isOffered = (wish: unknown): wish is Flavour =>
  typeof wish === "string" && (FLAVOURS as readonly string[]).includes(wish); // left: widens-type

const isScoop = (count: unknown): count is number => SCOOPS.includes(count as number); // left: passed-on
const isCone = (text: string): text is Cone => [Cone.Plain, Cone.Waffle].includes(text as Cone); // left: passed-on
const IN_STOCK: Flavour[] = JSON.parse('"mint,lemon"');
const isInStock = (text: string): text is Flavour => IN_STOCK.includes(text as Flavour); // left: passed-on

export const result = [isInStock("mint"), isFlavour("mint"), isFlavour("ham"), isOffered("lemon"), isScoop(NaN), isCone("plain"), SCOOPS.length];
