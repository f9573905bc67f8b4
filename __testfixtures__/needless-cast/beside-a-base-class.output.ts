function makeBase(): { (): void } {
  return () => {};
}
const Base = makeBase() as any; // left: silences-mismatch
class Doc extends Base {}
export const methods = {
  size(doc: Doc): number {
    return doc.size;
  },
  name(text: string): string {
    return text;
  },
};
