function unhandledPair(left: string, right: string): string {
  const exhaustive: never = `${left}-${right}` as never; // left: silences-mismatch
  return `unhandled: ${exhaustive}`;
}

function sizeOfFloatList(values: Float32Array): number {
  return values.length;
}
const countSamples = (samples: Float32Array | Int32Array): number => sizeOfFloatList(samples as Float32Array); // left: passed-on

export const result = [unhandledPair("a", "b"), countSamples(new Float32Array(2))];
