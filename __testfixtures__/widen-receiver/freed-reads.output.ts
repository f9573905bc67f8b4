// Each declaration can widen only once the needless cast on its read is gone.
interface Parcel {
  readonly label: string;
  readonly grams: number;
}
const parcel: Parcel = { label: "books", grams: 900 };

function heading(item: Parcel): string {
  return item.label.toUpperCase();
}
function headingOf(given: Parcel): string {
  return heading(given);
}

function kilos(item: Parcel): number {
  const held = item;
  return held.grams / 1000;
}
function postage(item: Parcel): number {
  return kilos(item) * 5;
}
function postageOf(given: Parcel): number {
  return postage(given);
}

class Scale {
  private last: Parcel | undefined;
  put(given: Parcel): void {
    this.last = given;
  }
  read(): number {
    return this.last ? this.last.grams : 0;
  }
}
const scale = new Scale();
scale.put(parcel);

type Listener = (item: Parcel) => string;
function announce(item: Parcel): string {
  return item.label;
}
function listeners(): Listener[] {
  return [announce];
}

export const result = [headingOf(parcel), postageOf(parcel), scale.read(), listeners().map((each) => each(parcel))];
