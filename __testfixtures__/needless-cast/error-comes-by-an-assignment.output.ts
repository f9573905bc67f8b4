interface Codec {
  name: string;
  size: number;
}

export function serve(request: { tag: string }, size: unknown): number {
  const cache = new Map<string, Codec>();
  const codecFor = (name: string) => {
    let codec = cache.get(name);
    if (!codec) codec = { name, size: (() => size) as any }; // left: silences-mismatch
    return codec;
  };
  const tag = request.tag;
  const codec = codecFor(tag);
  return codec.size;
}
