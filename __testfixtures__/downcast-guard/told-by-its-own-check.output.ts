function hasValues<T extends object>(source: T): boolean {
  return Object.hasOwn(source, "values") && (source as any).values !== undefined; // left: inherited-key, missing-member
}

export class Kiln {
  fire(): boolean {
    const self = this as any; // left: lint-error
    const probe = {
      isLit() {
        return self.pilotLit === true;
      },
    };
    return probe.isLit();
  }
}

export const result = [hasValues({ values: 1 }), hasValues([]), new Kiln().fire()];
