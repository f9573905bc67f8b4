export class PaneDesc {
  get border(): number {
    return 0;
  }
}

// `instanceof` would not do here: the class is not yet initialised.
export const deselectPane = (desc: PaneDesc): string => (desc as BoxDesc).deselect();
export const deselected = [].map(deselectPane);

export class BoxDesc extends PaneDesc {
  isLeaf = false;
  override get border() {
    return this.isLeaf ? 0 : 1;
  }
  deselect(): string {
    return "box";
  }
}
