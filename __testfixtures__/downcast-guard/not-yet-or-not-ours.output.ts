interface Loader {
  readonly name: string;
}
class TileLoader implements Loader {
  readonly name = "tiles";
  reload(): string {
    return "reloaded";
  }
}

export const plugins: Record<string, new () => Loader> = { tiles: TileLoader };

export function reload(kind: string): string {
  const loader = new plugins[kind]();
  return (loader as TileLoader).reload(); // left: to-subtype
}

interface Feature {
  readonly id: number;
}
interface Placed extends Feature {
  layer: { source: string };
  source: string;
}

export function place(feature: Feature): void {
  const placed = feature as Placed; // left: to-subtype
  const name = placed.layer.source;
  placed.source = name;
}

export function isPortal(kind: unknown): boolean {
  return Boolean((kind as { isPortal?: boolean } | undefined)?.isPortal); // left: cannot-name-type
}
