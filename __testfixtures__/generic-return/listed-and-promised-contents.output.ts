interface Quote {
  bid: number;
}

export class Board {
  #bySymbol: Record<string, Quote> = {};
  put(symbol: string, quote: Quote): void {
    this.#bySymbol[symbol] = quote;
  }
  all(): Quote[] {
    return Object.values(this.#bySymbol);
  }
}

export class Feed {
  private inFlight = new Map<string, Promise<Quote>>();
  constructor(private readonly ask: (symbol: string) => Promise<Quote>) {}
  get(symbol: string): Promise<Quote> {
    let pending = this.inFlight.get(symbol);
    if (!pending) {
      pending = this.ask(symbol);
      this.inFlight.set(symbol, pending);
    }
    return pending;
  }
}

// Anything may have been merged into it.
export class Archive {
  #bySymbol: Record<string, any> = {};
  put(symbol: string, quote: Quote, others: object): void {
    this.#bySymbol[symbol] = quote;
    Object.assign(this.#bySymbol, others);
  }
  all(): any[] { // left: returns-any-value
    return Object.values(this.#bySymbol);
  }
}
