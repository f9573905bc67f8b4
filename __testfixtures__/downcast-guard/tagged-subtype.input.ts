interface Token { kind: string }
interface NumberToken extends Token { kind: "number"; value: number }

function valueOf(token: Token): number {
  if (token.kind !== "number") return 0;
  return (token as NumberToken).value;
}

const seven: NumberToken = { kind: "number", value: 7 };
export const result = [valueOf(seven), valueOf({ kind: "comma" })];
