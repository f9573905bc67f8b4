// Each declaration can widen only once the needless cast on its read is gone.
interface Parcel {
  readonly label: string;
  readonly grams: number;
}
interface Insured extends Parcel {
  readonly cents: number;
}
const parcel: Parcel = { label: "books", grams: 900 };

function heading(item: Insured): string {
  return (item as Parcel).label.toUpperCase();
}
function headingOf(given: Parcel): string {
  return heading(given as Insured);
}

function kilos(item: Insured): number {
  const held = item;
  return (held as Parcel).grams / 1000;
}
function postage(item: Insured): number {
  return kilos(item) * 5;
}
function postageOf(given: Parcel): number {
  return postage(given as Insured);
}

class Scale {
  private last: Insured | undefined;
  put(given: Parcel): void {
    this.last = given as Insured;
  }
  read(): number {
    return this.last ? (this.last as Parcel).grams : 0;
  }
}
const scale = new Scale();
scale.put(parcel);

type Listener = (item: Parcel) => string;
function announce(item: Insured): string {
  return (item as Parcel).label;
}
function listeners(): Listener[] {
  return [announce as Listener];
}

export const result = [headingOf(parcel), postageOf(parcel), scale.read(), listeners().map((each) => each(parcel))];
