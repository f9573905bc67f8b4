export function isComponent(value: object): boolean {
  const component = value as Record<string, any>; // left: reads-worse
  return typeof component.render === "function";
}

export function parentOf(node: { parent?: string; host: string }): string | null {
  return node.parent ?? (node.host as string | undefined) ?? null; // left: widens-type
}

export function emptyState(): object {
  const state = { data: null as any }; // left: silences-mismatch
  return state;
}
