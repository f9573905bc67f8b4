interface Booked { tableState: "booked"; guestNames: string[] }
interface Vacant { tableState: "vacant" }
const table = (isFree: boolean): Booked | Vacant =>
  isFree ? { tableState: "vacant" } : { tableState: "booked", guestNames: ["Ada"] };

function expectBooked(value: Booked | Vacant): Booked {
  if (value.tableState !== "booked") throw new TypeError("Expected a Booked");
  return value;
}

function covers(isFree: boolean): number {
  const { guestNames } = expectBooked(table(isFree));
  return guestNames.length;
}

export const result = covers(false);
export const wrong = () => covers(true);
