interface Runner {
  release(): void;
}
interface CursorRunner extends Runner {
  cursor(name: string): string[];
}
const cursorRunner: CursorRunner = { release() {}, cursor: (name) => [name] };
const revive = (text: string): Runner => JSON.parse(text);

function isCursorRunner(value: Runner): value is CursorRunner {
  return "cursor" in value;
}

// A primitive failed here before, so the guard need not spare it.
function rows(runner: Runner): string[] {
  if (!isCursorRunner(runner)) throw new TypeError("Expected runner to be a CursorRunner");
  return runner.cursor("migrations");
}

// The code has found an object.
function isBadAddress(work: () => void): boolean {
  try {
    work();
    return false;
  } catch (problem) {
    return problem instanceof TypeError && "code" in problem && problem.code === "BAD_ADDRESS";
  }
}

// The code has found a value.
function isModule(manifest: object | null): boolean {
  if (manifest != null) return "flavour" in manifest && manifest.flavour === "module";
  return false;
}

// Only the string lacks the member.
function titleOf(target: string | { title: string }): string | undefined {
  return typeof target !== "string" ? target.title : undefined;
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
