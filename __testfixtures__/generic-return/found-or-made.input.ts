interface Basket { skus: string[] }

class Baskets {
  private readonly byShopper = new Map<string, any>();
  basketOf(shopper: string): any {
    let basket = this.byShopper.get(shopper);
    if (!basket) {
      const fresh: Basket = { skus: [] };
      this.byShopper.set(shopper, fresh);
      basket = fresh;
    }
    return basket;
  }
}

// It is filled only on request.
export class Trolleys {
  private readonly byBay: Record<string, any> = {};
  trolleyAt(bay: string, mayAdd: boolean): any {
    const fresh: Basket = { skus: [] };
    if (!this.byBay[bay] && mayAdd) this.byBay[bay] = fresh;
    return this.byBay[bay];
  }
}

// What is restored may be anything.
export class Crates {
  private readonly byLabel = new Map<string, any>();
  crateOf(label: string): any { // left: returns-any-value
    return this.byLabel.get(label);
  }
  restore(label: string, saved?: string): void {
    let crate = new Baskets();
    if (saved) crate = JSON.parse(saved);
    this.byLabel.set(label, crate);
  }
}

function head(items: any[]): any {
  return items[0];
}

// This cast knows that the list may be empty.
function newest(baskets: Basket[]) {
  return head(baskets) as Basket | undefined; // left: widens-type
}

export const result = [new Baskets().basketOf("a").skus, newest([])?.skus];
