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
  (kettle as any).celsius = 50;
  const watts = (kettle as any).element.watts;
  return [watts, (spare as any)?.celsius, (kettle as any).boil(), (Kettle as any).made];
}

export const result = inspect(new Kettle());
