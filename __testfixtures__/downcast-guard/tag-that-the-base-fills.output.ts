export class PaneDesc {
  get border(): number {
    return 0;
  }
}

function isBoxDesc(value: PaneDesc): value is BoxDesc {
  return "deselect" in value;
}

function expectBoxDesc(value: PaneDesc): BoxDesc {
  if (!isBoxDesc(value)) throw new TypeError("Expected a BoxDesc");
  return value;
}

// `instanceof` would not do here: the class is not yet initialised.
export const deselectPane = (desc: PaneDesc): string => expectBoxDesc(desc).deselect();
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
