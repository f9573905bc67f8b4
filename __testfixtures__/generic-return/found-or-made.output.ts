interface Basket { skus: string[] }

class Baskets {
  private readonly byShopper = new Map<string, Basket>();
  basketOf(shopper: string): Basket {
    let basket = this.byShopper.get(shopper);
    if (!basket) {
      const fresh: Basket = { skus: [] };
      this.byShopper.set(shopper, fresh);
      basket = fresh;
    }
    return basket;
  }
}

function head<T>(items: T[]): T {
  return items[0];
}

// This cast knows that the list may be empty.
function newest(baskets: Basket[]) {
  return head(baskets) as Basket | undefined; // left: widens-type
}

export const result = [new Baskets().basketOf("a").skus, newest([])?.skus];
