namespace Outline {
  export class Entry {
    title = "top";
  }
  export const depthOf = (entry: Entry): number => (entry as Section).subsections?.length ?? 0;
  export const TOP = depthOf(new Entry());
}
namespace Outline {
  export class Section extends Entry {
    subsections = [1];
  }
}

export const result = [Outline.TOP, Outline.depthOf(new Outline.Section())];
