interface Kiosk { kioskId: string }
interface Newsstand extends Kiosk { sellPaper(): string; sellGum(): string }
const stand: Newsstand = { kioskId: "a", sellPaper: () => "paper", sellGum: () => "gum" };
const kioskAt = (): Kiosk => stand;

const paper = () => (kioskAt() as Newsstand).sellPaper();
const gum = () => (kioskAt() as Newsstand).sellGum(); // left: to-subtype

export const result = [paper(), gum()];
