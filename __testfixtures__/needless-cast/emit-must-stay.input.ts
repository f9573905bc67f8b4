// options: {"experimentalDecorators":true,"emitDecoratorMetadata":true}
const LOW = "low" as any; // left: silences-mismatch
export enum Level {
  Low = LOW,
  High = "high" as any, // left: silences-mismatch
}
const Watched = (): PropertyDecorator => () => {};
export class Dial {
  @Watched() marks = [] as string[]; // left: widens-type
  @Watched() set angle(next) {
    this.marks = [String(next)];
  }
  get angle(): any { // left: callers-rely-on-any
    return this.marks.length;
  }
}
