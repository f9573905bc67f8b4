class WirePart {}
class WireBend extends WirePart {
  isFixed = true;
}

const fixedBends = (parts: WirePart[]): WireBend[] =>
  parts.filter((part): part is WireBend => part instanceof WireBend && part.isFixed);

export const result = fixedBends([new WirePart(), new WireBend()]);
