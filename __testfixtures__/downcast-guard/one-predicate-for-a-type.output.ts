interface Motif { motifName: string }
interface Refrain extends Motif { repeatRefrain(): string; fadeRefrain(): string }

function isRefrain(value: Motif): value is Refrain {
  return "repeatRefrain" in value;
}

function repeat(motif: Motif): string {
  if (!isRefrain(motif)) throw new TypeError("Expected motif to be a Refrain");
  return motif.repeatRefrain();
}

function fade(motif: Motif): string {
  return (motif as Refrain).fadeRefrain(); // left: cannot-name-type
}

const refrain: Refrain = { motifName: "a", repeatRefrain: () => "aa", fadeRefrain: () => "" };
export const result = [repeat(refrain), fade(refrain)];
