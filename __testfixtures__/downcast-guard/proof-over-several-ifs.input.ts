interface Stool {
  maker: string;
  legCount: number;
}
interface Hinge {
  leaves: string[];
  pins: string[];
}

function readStool(data: unknown): Stool | null {
  if (typeof data !== "object" || data === null) return null;
  if (!("maker" in data) || typeof data.maker !== "string") return null;
  if (!("legCount" in data) || typeof data.legCount !== "number") return null;
  return data as Stool;
}

function readSoundStool(data: unknown): Stool | null {
  if (typeof data !== "object" || data === null) return null;
  if (!("maker" in data) || typeof data.maker !== "string") return null;
  if ("broken" in data) return null;
  if (!("legCount" in data) || typeof data.legCount !== "number") return null;
  return data as Stool; // left: to-subtype
}

function fitHinge(draft: Partial<Hinge>, isLocked: boolean): Hinge | null {
  if (isLocked || !draft.leaves) {
    return null;
  }
  if (!draft.pins) {
    return null;
  }
  return draft as Hinge;
}

function demandHinge(draft: Partial<Hinge>): Hinge | string {
  if (!draft.leaves) return "no leaves";
  if (!draft.pins) return "no pins";
  return draft as Hinge; // left: to-subtype
}

export const result = [
  [{ maker: "Ek", legCount: 3 }, { maker: "Ek" }, "stool", null].map(readStool),
  readSoundStool({ maker: "Ek", legCount: 3, broken: true }),
  [{ leaves: [], pins: [] }, { leaves: [] }].map((draft) => [fitHinge(draft, false), demandHinge(draft)]),
];
