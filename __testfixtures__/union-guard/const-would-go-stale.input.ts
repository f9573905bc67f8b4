interface Session {
  readonly token: string | null;
}
let current = "old";
const session: Session = {
  get token() {
    return current;
  },
};

function later(s: Session): () => string {
  if (s.token !== null) return () => String([s.token as string].map((each) => each.length)); // left: passed-on
  return () => "";
}

function shadowed(sizes: Map<string, number>, key: string): number[] {
  if (sizes.has(key)) {
    const key = "b";
    return [sizes.get(key) as number]; // left: passed-on
  }
  return [];
}

const read = later(session);
current = "newer";
export const result = [read(), shadowed(new Map([["a", 1], ["b", 2]]), "a")];
