const observable: any = "@@observable";

class Source {
  closed = false;

  [observable]() {
    return this;
  }
}

export function count(source: Source, key: string): unknown[] {
  (source as any).refs++; // left: missing-member
  const member = source[key as "closed"]; // left: passed-on
  return [member, source.closed];
}
