type Scale = (size: number) => number;

class Lens {
  factor = 3;
  scale: Scale | string = function (this: Lens, size: number) {
    return size * this.factor;
  };
  fallback?: Scale = this.scale as Scale; // left: passed-on

  zoom(on: boolean): number | false {
    if (!on) return false;
    return (this.scale as Scale)(2);
  }
}

const lens = (): Lens => new Lens();
const viaCall = (on: boolean): number | false => on && (lens().fallback as Scale)(4); // left: not-repeatable

export const result = [lens().zoom(true), viaCall(true)];
export const wrong = (): number | false => Object.assign(lens(), { scale: "none" }).zoom(true);
