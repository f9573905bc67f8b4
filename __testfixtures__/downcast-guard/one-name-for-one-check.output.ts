interface Kiosk { kioskId: string }
interface Newsstand extends Kiosk { sellPaper(): string; sellGum(): string }
const stand: Newsstand = { kioskId: "a", sellPaper: () => "paper", sellGum: () => "gum" };
const kioskAt = (): Kiosk => stand;

function isNewsstand(value: Kiosk): value is Newsstand {
  return "sellPaper" in value;
}

function expectNewsstand(value: Kiosk): Newsstand {
  if (!isNewsstand(value)) throw new TypeError("Expected a Newsstand");
  return value;
}

const paper = () => expectNewsstand(kioskAt()).sellPaper();
const gum = () => (kioskAt() as Newsstand).sellGum(); // left: to-subtype

export const result = [paper(), gum()];
