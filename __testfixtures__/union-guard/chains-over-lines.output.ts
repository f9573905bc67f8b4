type Parcel = { kind: "parcel"; grams: number; note?: string };
type Letter = { kind: "letter"; pages: string[] };

function isParcel(value: Parcel | Letter): value is Parcel {
  return value.kind === "parcel";
}

function postage(mail: Parcel | Letter, isAbroad: boolean) {
  if (
    isAbroad &&
    isParcel(mail) &&
    mail.grams === 500
  ) {
    return 9;
  }
  return 1;
}

const remark = (mail: Parcel | Letter, label: string) =>
  label || (isParcel(mail) && mail.note && mail.grams) || "none";

function isBlank(mail: Parcel | Letter) {
  const letter = mail as Letter; // left: reads-worse
  return (
    letter.pages &&
    letter.pages.every((page) => page === "")
  );
}

const parcel: Parcel = { kind: "parcel", grams: 500, note: "fragile" };
const letter: Letter = { kind: "letter", pages: [""] };
export const result = [parcel, letter].map((mail) => [postage(mail, true), remark(mail, ""), isBlank(mail)]);
