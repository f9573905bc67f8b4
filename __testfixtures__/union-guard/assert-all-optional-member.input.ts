// flags: --assert all
interface Ferry { deckCount: number; cafeName?: string }
interface Bridge { spanMetres: number }

function describe(crossing: Ferry | Bridge): unknown[] {
  return [(crossing as Ferry).cafeName];
}

export const result = describe({ deckCount: 2 });
