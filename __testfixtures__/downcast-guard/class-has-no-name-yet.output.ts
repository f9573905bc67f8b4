class Coin {
  static readonly all: string[] = [];
  static mint(coin: Coin): void {
    Coin.all.push((coin as Ducat).motto?.trim() ?? "plain"); // left: reads-worse
  }
}
class Ducat extends Coin {
  motto = "sit tibi";
  static {
    Coin.mint(new Ducat());
  }
}

export const result = Coin.all;
