class WirePart {}
class WireBend extends WirePart {
  isFixed = true;
}

const fixedBends = (parts: WirePart[]): WireBend[] =>
  parts.filter((part) => part instanceof WireBend && part.isFixed).map((part) => part as WireBend);

export const result = fixedBends([new WirePart(), new WireBend()]);
