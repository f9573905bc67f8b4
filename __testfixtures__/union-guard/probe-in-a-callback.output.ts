interface Tent { pegCount: number }
interface Cabin { stoveLit: boolean }

function isTent(value: Tent | Cabin): value is Tent {
  return "pegCount" in value;
}

const hasPegs = (camp: (Tent | Cabin)[]) =>
  camp.some((shelter) => isTent(shelter) && shelter.pegCount);
// Here the result is kept, and `false` would not do for `undefined`.
const pegs = (camp: (Tent | Cabin)[]) => camp.map((shelter) => (shelter as Tent).pegCount); // left: passed-on

const camp = [{ stoveLit: true }, { pegCount: 0 }, { pegCount: 8 }];
export const result = [hasPegs(camp), hasPegs(camp.slice(0, 2)), pegs(camp)];
