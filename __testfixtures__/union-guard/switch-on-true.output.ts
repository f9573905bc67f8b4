type Disc = { cut: "disc"; across: number };
type Tile = { cut: "tile"; edge: number };

function isDisc(value: Disc | Tile): value is Disc {
  return value.cut === "disc";
}

function spanOf(piece: Disc | Tile): number {
  switch (true) {
    case isDisc(piece) && piece.across > 10:
      return piece.across * 2;
    case "edge" in piece:
      return piece.edge * 4;
    default:
      return 0;
  }
}

function fallsInto(piece: Disc | Tile): string {
  switch (true) {
    case piece.cut === "tile":
    case piece.cut === "disc":
      return String((piece as Disc).across); // left: passed-on
    default:
      return "";
  }
}

const pieces: (Disc | Tile)[] = [{ cut: "disc", across: 12 }, { cut: "disc", across: 1 }, { cut: "tile", edge: 2 }];
export const result = [pieces.map(spanOf), pieces.map(fallsInto)];
