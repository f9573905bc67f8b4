type Word = { kind: "word"; text: string };
type End = { kind: "end" };

function isWord(value: Word | End): value is Word {
  return value.kind === "word";
}

function expectWord(value: Word | End): Word {
  if (value.kind !== "word") throw new TypeError("Expected a Word");
  return value;
}

export class Parser {
  constructor(private lexeme: Word | End) {}
  private stop(): void {
    this.lexeme = { kind: "end" };
  }
  private advance(): void {
    this.stop();
  }
  private note(): void {}
  pair(): string[] {
    const first = expectWord(this.lexeme).text.trim();
    this.advance();
    return [first, expectWord(this.lexeme).text.trim()];
  }
  twice(): string[] {
    if (!isWord(this.lexeme))
      throw new TypeError("Expected this.lexeme to be a Word");
    const first = this.lexeme.text.trim();
    this.note();
    return [first, this.lexeme.text.trim()];
  }
}
