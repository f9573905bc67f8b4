interface Token { kind: string }
interface NumberToken extends Token { kind: "number"; value: number }

function isNumberToken(value: Token): value is NumberToken {
  return value.kind === "number";
}

function valueOf(token: Token): number {
  if (!isNumberToken(token)) return 0;
  return token.value;
}

const seven: NumberToken = { kind: "number", value: 7 };
export const result = [valueOf(seven), valueOf({ kind: "comma" })];
