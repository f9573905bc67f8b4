type Scale = (size: number) => number;

function throwTypeError(message: string): never {
  throw new TypeError(message);
}

class Lens {
  factor = 3;
  scale: Scale | string = function (this: Lens, size: number) {
    return size * this.factor;
  };
  fallback?: Scale = this.scale as Scale; // left: passed-on

  zoom(on: boolean): number | false {
    return on && (typeof this.scale === "function" ? this.scale(2) : throwTypeError("Expected this.scale to be a Scale"));
  }
}

const lens = (): Lens => new Lens();
const viaCall = (on: boolean): number | false => on && (lens().fallback as Scale)(4); // left: not-repeatable

export const result = [lens().zoom(true), viaCall(true)];
export const wrong = (): number | false => Object.assign(lens(), { scale: "none" }).zoom(true);
