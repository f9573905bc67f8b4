interface Ferry { route: { medium: "sea" }; decks: number }
interface Barge { route: { medium: "canal" }; locks: number }
interface Tram { route: { medium: "rail" }; stops: number }
type Vessel = Ferry | Barge;
const berthOf = (vessel: Vessel): string => vessel.route.medium;
const haltsOf = (tram: Tram): string => `${tram.stops} stops`;

function isVessel(value: Ferry | Barge | Tram): value is Vessel {
  return value.route.medium === "sea" || value.route.medium === "canal";
}

function dock(craft: Ferry | Barge | Tram): string {
  if (isVessel(craft)) return berthOf(craft);
  return "";
}

function halt(craft: Ferry | Barge | Tram): string {
  if (!isVessel(craft)) return haltsOf(craft);
  return berthOf(craft);
}

function inDoubt(craft: Ferry | Barge | Tram, isForced: boolean): string {
  return craft.route.medium === "sea" || isForced ? berthOf(craft as Vessel) : ""; // left: passed-on
}

const tram: Tram = { route: { medium: "rail" }, stops: 3 };
const barge: Barge = { route: { medium: "canal" }, locks: 1 };
export const result = [dock(tram), dock(barge), halt(tram), halt(barge), inDoubt(tram, true)];
