type Ferry = { vessel: "ferry"; decks: string[] };
type Raft = { vessel: "raft" };

export function decks(boat: Ferry | Raft, spare: Ferry | Raft, isBroken: boolean): number {
  if (isBroken) boat = spare;
  const ferry = boat as Ferry;
  return ferry.decks.length;
}

export function later(boat: Ferry | Raft, spare: Ferry | Raft): () => number {
  boat = spare;
  return () => {
    const ferry = boat as Ferry; // left: reads-worse
    return ferry.decks.length;
  };
}

export function kept(boat: Ferry | Raft, spare: Ferry | Raft): [number, string] {
  const ferry = boat as Ferry;
  const count = ferry.decks.length;
  boat = spare;
  return [count + ferry.decks.length, boat.vessel];
}

export function broken(boat: Ferry | Raft | undefined): number {
  const listed = (boat as Ferry | undefined)
    ?.decks;
  return listed ? listed.length : 0;
}
