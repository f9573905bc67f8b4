class Element {
  protected watts = 2000;
}

class Kettle {
  private static made = 1;
  private celsius = 20;
  private readonly element = new Element();

  private boil(): number {
    return (this.celsius = 100);
  }
}

function inspect(kettle: Kettle, spare?: Kettle): unknown[] {
  kettle["celsius"] = 50;
  const watts = kettle["element"]["watts"];
  return [watts, spare?.["celsius"], kettle["boil"](), Kettle["made"]];
}

export const result = inspect(new Kettle());
