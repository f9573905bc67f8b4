interface Cat { kind: "cat"; name: string }
interface Dog { kind: "dog"; name: string }
type Found = Cat | Dog | { kind: "stone" };

function call(found: Found): string {
  if (!("name" in found)) throw new TypeError("Expected found to have name");
  return found.name.toUpperCase();
}

export const result = [call({ kind: "cat", name: "tom" }), call({ kind: "dog", name: "rex" })];
export const wrong = () => call({ kind: "stone" });

export function addId(keys: string[] | readonly string[]): void {
  (keys as string[]).push("id"); // left: others-have-member
}
