declare class Plotter {
  /** @deprecated Only pen plotters will keep it. */
  liftPen(): void;
  feed(): void;
}
declare class PenPlotter extends Plotter {
  liftPen(): void;
}

export function rest(plotter: Plotter): void {
  (plotter as PenPlotter).liftPen(); // left: lint-error
  plotter.feed();
}

type NewerStatics = { hasOwn?: (value: object, key: string) => boolean };

export function owns(value: object, key: string): boolean {
  const statics: NewerStatics = globalThis.Object;
  return statics.hasOwn?.(value, key) ?? false;
}
