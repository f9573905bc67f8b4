type Ferry = { vessel: "ferry"; decks: string[] };
type Raft = { vessel: "raft" };

function isFerry(value: Ferry | Raft): value is Ferry {
  return value.vessel === "ferry";
}

export function decks(boat: Ferry | Raft, spare: Ferry | Raft, isBroken: boolean): number {
  if (isBroken) boat = spare;
  if (!isFerry(boat)) throw new TypeError("Expected boat to be a Ferry");
  return boat.decks.length;
}

export function later(boat: Ferry | Raft, spare: Ferry | Raft): () => number {
  boat = spare;
  return () => {
    const ferry = boat as Ferry; // left: reads-worse
    return ferry.decks.length;
  };
}

export function kept(boat: Ferry | Raft, spare: Ferry | Raft): [number, string] {
  const ferry = boat;
  if (!isFerry(ferry)) throw new TypeError("Expected ferry to be a Ferry");
  const count = ferry.decks.length;
  boat = spare;
  return [count + ferry.decks.length, boat.vessel];
}

export function broken(boat: Ferry | Raft | undefined): number {
  const listed = boat && isFerry(boat) ? boat.decks : undefined;
  return listed ? listed.length : 0;
}
