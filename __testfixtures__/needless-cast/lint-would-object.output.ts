/** What the server sends. */
interface Reply { size: number }
export class Node {
  size = 0;
  measure<Unit>(ready: number): number {
    const self = this as Node; // left: lint-error
    if (!!ready as boolean) String(ready as unknown as Unit); // left: lint-error, lint-error
    return (self as Reply).size + self.size; // left: lint-error
  }
}
