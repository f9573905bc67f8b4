interface StateClass {
  new (): State;
  isTracked: boolean;
}

export class State {
  static isTracked = false;

  enter(): string {
    const isTracked = (this.constructor as StateClass).isTracked; // left: to-subtype
    if (isTracked) return "tracked";
    return "plain";
  }
}
