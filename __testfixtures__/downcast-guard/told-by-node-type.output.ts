/// <reference lib="dom" />
export function isTemplate(node: Node): boolean {
  return (
    node.nodeType === 1 && "tagName" in node && node.tagName === "TEMPLATE"
  );
}

export function countAttributes(container: Element | ShadowRoot): number {
  if (container.nodeType !== 1) return 0;
  return (container as Element).attributes.length; // left: proven-already
}

export function lengthOf(node: Element | Text): number {
  switch (node.nodeName) {
    case "#text":
      return (node as Text).data.length; // left: proven-already
    default:
      return 0;
  }
}

export function isMarked(node: Node): boolean {
  return node.nodeType !== 9 && "data" in node && node.data === "mark";
}

export function takesTyping(target: HTMLElement): boolean {
  const tagName = target.tagName;
  if (tagName === "TEXTAREA") return !(target as HTMLTextAreaElement).readOnly; // left: to-foreign-class
  return false;
}
