// flags: --assert all
interface Ferry { deckCount: number; cafeName?: string }
interface Bridge { spanMetres: number }

function isFerry(value: Ferry | Bridge): value is Ferry {
  return "deckCount" in value;
}

function describe(crossing: Ferry | Bridge): unknown[] {
  if (!isFerry(crossing)) throw new TypeError("Expected crossing to be a Ferry");
  return [crossing.cafeName];
}

export const result = describe({ deckCount: 2 });
