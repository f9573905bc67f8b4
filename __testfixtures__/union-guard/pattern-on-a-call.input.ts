interface Booked { tableState: "booked"; guestNames: string[] }
interface Vacant { tableState: "vacant" }
const table = (isFree: boolean): Booked | Vacant =>
  isFree ? { tableState: "vacant" } : { tableState: "booked", guestNames: ["Ada"] };

function covers(isFree: boolean): number {
  const { guestNames } = table(isFree) as Booked;
  return guestNames.length;
}

export const result = covers(false);
export const wrong = () => covers(true);
