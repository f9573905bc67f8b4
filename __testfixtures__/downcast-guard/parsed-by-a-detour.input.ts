class SaleEvent {
  saleId = 1;
}
class Sale extends SaleEvent {
  price = 5;
}
const priceOf = (event: SaleEvent): string => (event as Sale).price.toFixed();
const prices = JSON.parse(JSON.stringify([new Sale()])).map((event: SaleEvent) => priceOf(event));

class RefundEvent {
  refundId = 1;
}
class Refund extends RefundEvent {
  credit = 5;
}
const creditOf = (event: RefundEvent): string => (event as Refund).credit.toFixed();
const readLines = (text: string): RefundEvent[] => text.split("\n").map((line) => JSON.parse(line)).filter(Boolean);

class FineEvent {
  fineId = 1;
}
class Fine extends FineEvent {
  penalty = 5;
}
const penaltyOf = (event: FineEvent): string => (event as Fine).penalty.toFixed();
const restore = (text: string): Map<string, FineEvent> => new Map(Object.entries(JSON.parse(text)));

class TipEvent {
  tipId = 1;
}
class Tip extends TipEvent {
  gratuity = 5;
}
const gratuityOf = (event: TipEvent): string => (event as Tip).gratuity.toFixed();
export const later = (text: Promise<string>): Promise<TipEvent> => text.then(JSON.parse);
export const tip = [new Tip(), gratuityOf];

class TollEvent {
  tollId = 1;
}
class Toll extends TollEvent {
  fare = 5;
}
const fareOf = (event: TollEvent): string => (event as Toll).fare.toFixed();
class Booth {
  log: TollEvent[] = [];
  load(text: string): this {
    Object.assign(this, JSON.parse(text));
    return this;
  }
}

export const result = [
  prices,
  readLines(JSON.stringify(new Refund())).map(creditOf),
  [...restore(JSON.stringify({ a: new Fine() })).values()].map(penaltyOf),
  new Booth().load(JSON.stringify({ log: [new Toll()] })).log.map(fareOf),
];

class LevyEvent {
  levyId = 1;
}
class Levy extends LevyEvent {
  duty = 5;
}
const dutyOf = (event: LevyEvent): string => (event as Levy).duty.toFixed();
export const duties = (JSON.parse(JSON.stringify([new Levy()])).map as any)((event: LevyEvent) => dutyOf(event));
