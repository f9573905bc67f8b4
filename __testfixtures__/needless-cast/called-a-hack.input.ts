declare function parse(text: string, kind: "name"): string;

export function nameIn(text: string): string {
  // TODO: remove casts after the parser's next release
  try {
    return parse(text, "name" as any); // left: explained
  } catch {
    return text;
  }
}

export function nameOf(text: string): string {
  return parse(text, "name" as any); // hack // left: explained
}
