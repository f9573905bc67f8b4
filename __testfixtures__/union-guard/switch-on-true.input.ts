type Disc = { cut: "disc"; across: number };
type Tile = { cut: "tile"; edge: number };

function spanOf(piece: Disc | Tile): number {
  switch (true) {
    case (piece as Disc).across > 10:
      return (piece as Disc).across * 2;
    case piece.hasOwnProperty("edge"):
      return (piece as Tile).edge * 4;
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
