interface Runner {
  release(): void;
}
interface CursorRunner extends Runner {
  cursor(name: string): string[];
}
const cursorRunner: CursorRunner = { release() {}, cursor: (name) => [name] };
const revive = (text: string): Runner => JSON.parse(text);

// A primitive failed here before, so the guard need not spare it.
function rows(runner: Runner): string[] {
  return (runner as CursorRunner).cursor("migrations");
}

// The code has found an object.
function isBadAddress(work: () => void): boolean {
  try {
    work();
    return false;
  } catch (problem) {
    return problem instanceof TypeError && (problem as any).code === "BAD_ADDRESS";
  }
}

// The code has found a value.
function isModule(manifest: object | null): boolean {
  if (manifest != null) return (manifest as any)?.flavour === "module";
  return false;
}

// Only the string lacks the member.
function titleOf(target: string | { title: string }): string | undefined {
  return (target as any).title;
}

export const result = [
  rows(cursorRunner),
  revive("{}"),
  isBadAddress(() => {
    throw "text";
  }),
  isModule({ flavour: "module" }),
  titleOf("text"),
  titleOf({ title: "Atlas" }),
];
