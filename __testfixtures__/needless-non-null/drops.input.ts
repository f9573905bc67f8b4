// flags: -t needless-non-null
function initial(name: string | undefined, names: Map<number, string>): string {
  if (name) return name!.charAt(0) + (name)!.length;
  return names.get(0)!.charAt(0);
}

export const result = [initial("ab", new Map()), initial(undefined, new Map([[0, "c"]]))];
