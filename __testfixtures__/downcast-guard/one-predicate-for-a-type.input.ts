interface Motif { motifName: string }
interface Refrain extends Motif { repeatRefrain(): string; fadeRefrain(): string }

function repeat(motif: Motif): string {
  return (motif as Refrain).repeatRefrain();
}

function fade(motif: Motif): string {
  return (motif as Refrain).fadeRefrain(); // left: cannot-name-type
}

const refrain: Refrain = { motifName: "a", repeatRefrain: () => "aa", fadeRefrain: () => "" };
export const result = [repeat(refrain), fade(refrain)];
