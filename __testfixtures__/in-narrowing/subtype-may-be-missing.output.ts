interface Companion { companionName: string }
interface Retriever extends Companion { knownTricks: string[] }

function isRetriever(value: Companion): value is Retriever {
  return "knownTricks" in value;
}

function trickCount(pet?: Companion): number {
  return pet && isRetriever(pet) ? pet.knownTricks.length : 0;
}

export function firstTrick(pet?: Companion): string {
  if (!pet || !isRetriever(pet)) return "none";
  return pet.knownTricks[0];
}

// The check must stay, and a throw behind it could never run.
interface Lodging { lodgingName: string }
class Kennel implements Lodging {
  lodgingName = "kennel";
  get kennelRuns(): string[] { return []; }
}
interface Yard extends Lodging { kennelRuns: string[] }
function runCount(place: Lodging): number {
  if (!place.hasOwnProperty("kennelRuns")) return -1; // left: inherited-key
  return (place as Yard).kennelRuns.length; // left: to-subtype
}

const retriever: Retriever = { companionName: "Mab", knownTricks: ["sit"] };
export const result = [trickCount(retriever), trickCount({ companionName: "Tib" }), trickCount(), runCount(new Kennel())];
