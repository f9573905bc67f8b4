interface Word { type: "word"; text: string }
type Token = Word | { type: "end" };

const order: string[] = [];
const tokens: Token[] = [{ type: "word", text: "ab" }, { type: "end" }];
const source = {
  get current(): Token {
    order.push("get");
    return tokens[0];
  },
};

function expectWord(value: Token): Word {
  if (value.type !== "word") throw new TypeError("Expected a Word");
  return value;
}

function measure(token: Token, wanted: boolean): number {
  if (wanted && expectWord(token).text.length > 1)
    return order.push("long") + expectWord(token).text.length;
  return expectWord(source.current).text.length;
}

export const result = [measure(tokens[0], true), measure(tokens[1], false), order];
export const wrong = () => measure(tokens[1], true);
