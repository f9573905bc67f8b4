interface Parcel {
  barcode: string;
  grams: number;
}

export function isParcel(data: unknown): data is Parcel {
  if (!data || typeof data !== "object") return false;
  if (!("barcode" in data) || typeof data.barcode !== "string") return false;
  return "grams" in data && typeof data.grams === "number";
}

// A string would get to `in`.
export function isUrgent(data: any): boolean {
  return data !== null && data.hasOwnProperty("urgent") && data.urgent === true; // left: from-any
}

// Nothing is read, so the own check serves as well.
export function hasBarcode(data: any): boolean {
  return typeof data === "object" && data !== null && data.hasOwnProperty("barcode"); // left: from-any
}

// Its callers would get `unknown`.
export function depotOf(data: any) {
  return typeof data === "object" && data !== null && data.hasOwnProperty("depot") ? data.depot : null; // left: from-any
}

// An aborted request's error inherits its code.
export function isOwnAbort(data: any): boolean {
  return typeof data === "object" && data !== null && data.hasOwnProperty("code") && data.code === 20; // left: inherited-key
}

export const result = [{ barcode: "a", grams: 1 }, { barcode: "a" }, "a", null].map((each) => [
  isParcel(each),
  isUrgent(each),
]);
