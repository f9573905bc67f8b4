interface Berth {
  depth: number;
}

function deepest(berths: Map<string, Berth>) {
  if (berths.size === 0) return undefined;
  const first = berths.values().next().value as Berth; // left: proven-already
  return { all: new Map(berths), depth: first.depth };
}

function isLevel(quay: { berth: Berth | null }, wanted: number | undefined) {
  const berth = quay.berth as Berth; // left: reads-worse
  if (wanted === undefined) {
    wanted = berth.depth;
  } else if (wanted > 0 && berth.depth !== wanted) {
    return false;
  }
  return wanted > 0;
}

namespace Harbour {
  export enum Signal {
    Moored,
    Adrift,
  }
  export interface MooredNotice {
    signal: Signal;
    berth: Berth;
  }
  export interface AdriftNotice {
    signal: Signal;
  }
}

function depthOf(notice: Harbour.MooredNotice | Harbour.AdriftNotice) {
  switch (notice.signal) {
    case Harbour.Signal.Moored:
      return (notice as Harbour.MooredNotice).berth.depth; // left: proven-already
    default:
      return 0;
  }
}

function totalDepth(berths: { [name: string]: Berth | undefined }) {
  let total = 0;
  for (const name in berths) {
    const berth = berths[name] as Berth; // left: proven-already
    total += berth.depth;
  }
  return total;
}

function firstStop(isRound: boolean) {
  let route;
  route = isRound ? { stops: ["quay"] } : new Set<string>();
  return isRound ? (route as { stops: string[] }).stops.join() : ""; // left: proven-already
}

export const result = [
  totalDepth({ a: { depth: 2 } }),
  firstStop(true),
  deepest(new Map([["a", { depth: 4 }]]))?.depth,
  isLevel({ berth: { depth: 4 } }, 4),
  depthOf({ signal: Harbour.Signal.Moored, berth: { depth: 7 } }),
];
