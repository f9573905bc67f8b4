interface Tune { tuneName: string }
interface Hit extends Tune { chartPeak: number }

const peaks = (tunes: Tune[]): number[] =>
  tunes.filter((tune) => "chartPeak" in tune).map((tune) => (tune as Hit).chartPeak);
const hitsOf = (tunes: Tune[]): Hit[] => tunes.filter((tune) => tune.hasOwnProperty("chartPeak")) as Hit[]; // left: nothing-to-narrow

function charted(tune: Tune): boolean {
  return "chartPeak" in tune;
}
const peakOf = (tune: Tune): number => (charted(tune) ? (tune as Hit).chartPeak : 0);

// Two subtypes have this key, so it tells neither.
interface Live extends Tune { venueName: string; crowd: number }
interface Demo extends Tune { venueName: string }
const gigsOf = (tunes: Tune[]): Live[] => tunes.filter((tune) => "venueName" in tune) as Live[]; // left: to-type-arguments

// Any library's error may have such a key.
interface Skip extends Error { skipCode: number; mayResume: boolean }
const skipsOf = (errors: Error[]): Skip[] => errors.filter((error) => "skipCode" in error) as Skip[]; // left: to-type-arguments

const hit: Hit = { tuneName: "a", chartPeak: 1 };
const demo: Demo = { tuneName: "b", venueName: "c" };
export const result = [peaks([hit, demo]), hitsOf([hit, demo]), peakOf(hit), peakOf(demo), gigsOf([demo])];
