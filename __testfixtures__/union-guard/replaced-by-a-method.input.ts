type Word = { kind: "word"; text: string };
type End = { kind: "end" };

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
    const first = (this.lexeme as Word).text.trim();
    this.advance();
    return [first, (this.lexeme as Word).text.trim()];
  }
  twice(): string[] {
    const first = (this.lexeme as Word).text.trim();
    this.note();
    return [first, (this.lexeme as Word).text.trim()];
  }
}
