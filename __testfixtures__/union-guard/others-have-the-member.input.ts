interface Cat { kind: "cat"; name: string }
interface Dog { kind: "dog"; name: string }
type Found = Cat | Dog | { kind: "stone" };

function call(found: Found): string {
  return (found as Cat).name.toUpperCase();
}

export const result = [call({ kind: "cat", name: "tom" }), call({ kind: "dog", name: "rex" })];
export const wrong = () => call({ kind: "stone" });

export function addId(keys: string[] | readonly string[]): void {
  (keys as string[]).push("id"); // left: others-have-member
}
