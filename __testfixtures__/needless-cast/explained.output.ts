type Id = string;
export function show(id: Id, ids: Id[]): string[] {
  // TypeScript 4 doesn't follow the alias.
  const first = (id as Id).trim(); // left: explained
  const second = (id as Id).trim(); /* cast for the old build */ // left: explained
  const third = (id as Id).trim(); // The bundler fails to infer this. // left: explained

  // Both casts keep the editor quiet.
  ids.push(id as Id); // left: explained
  ids.push(id as Id); // left: explained

  // Broadcast it to any listener.
  ids.push(id);
  return [first, second, third];
}

export function padded(text: string): string {
  return (text as string).padEnd( // left: explained
    // Type assertion
    10,
  );
}

export function lengthOf(text: string): number {
  return Math.max(
    // Work around TS 4.1
    (text as string).length, // left: explained
  );
}

export function trimmed(text: string): string {
  // The editor's type checker still reads the old signature.
  return (text as string).trim(); // left: explained
}

export function rounded(amount: number): string {
  // `roundingPriority` is not supported yet in TypeScript.
  return amount.toLocaleString("en", { style: "decimal" } as Intl.NumberFormatOptions); // left: explained
}

export function joined(parts: string[]): string {
  // FIXME: too much work to fix the types for now
  return (parts as string[]).join(); // left: explained
}

export function fudged(handle: { current: string }): string {
  // Fudge the ref type, as the wrapper is not typed correctly.
  const first = String(handle.current as any); // left: explained
  // Older versions omit the member, hence the widening.
  const second = String(handle.current as unknown); // left: explained
  return first + second;
}
