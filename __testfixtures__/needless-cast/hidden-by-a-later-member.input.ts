export function indent(options: { depth: 1 | 2 }, wide: number): string {
  return layout({
    depth: options.depth as number, // left: errors-suppressed
    // @ts-expect-error Older callers pass it.
    wide,
  });
}

function layout({ depth }: { depth: number }): string {
  return " ".repeat(depth);
}
