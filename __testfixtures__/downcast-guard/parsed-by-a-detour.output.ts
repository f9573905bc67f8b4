class SaleEvent {
  saleId = 1;
}
class Sale extends SaleEvent {
  price = 5;
}

function isSale(value: SaleEvent): value is Sale {
  return "price" in value;
}

function expectSale(value: SaleEvent): Sale {
  if (!isSale(value)) throw new TypeError("Expected a Sale");
  return value;
}

const priceOf = (event: SaleEvent): string => expectSale(event).price.toFixed();
const prices = JSON.parse(JSON.stringify([new Sale()])).map((event: SaleEvent) => priceOf(event));

class RefundEvent {
  refundId = 1;
}
class Refund extends RefundEvent {
  credit = 5;
}

function isRefund(value: RefundEvent): value is Refund {
  return "credit" in value;
}

function expectRefund(value: RefundEvent): Refund {
  if (!isRefund(value)) throw new TypeError("Expected a Refund");
  return value;
}

const creditOf = (event: RefundEvent): string => expectRefund(event).credit.toFixed();
const readLines = (text: string): RefundEvent[] => text.split("\n").map((line) => JSON.parse(line)).filter(Boolean);

class FineEvent {
  fineId = 1;
}
class Fine extends FineEvent {
  penalty = 5;
}

function isFine(value: FineEvent): value is Fine {
  return "penalty" in value;
}

function expectFine(value: FineEvent): Fine {
  if (!isFine(value)) throw new TypeError("Expected a Fine");
  return value;
}

const penaltyOf = (event: FineEvent): string => expectFine(event).penalty.toFixed();
const restore = (text: string): Map<string, FineEvent> => new Map(Object.entries(JSON.parse(text)));

class TipEvent {
  tipId = 1;
}
class Tip extends TipEvent {
  gratuity = 5;
}

function isTip(value: TipEvent): value is Tip {
  return "gratuity" in value;
}

function expectTip(value: TipEvent): Tip {
  if (!isTip(value)) throw new TypeError("Expected a Tip");
  return value;
}

const gratuityOf = (event: TipEvent): string => expectTip(event).gratuity.toFixed();
export const later = (text: Promise<string>): Promise<TipEvent> => text.then(JSON.parse);
export const tip = [new Tip(), gratuityOf];

class TollEvent {
  tollId = 1;
}
class Toll extends TollEvent {
  fare = 5;
}

function isToll(value: TollEvent): value is Toll {
  return "fare" in value;
}

function expectToll(value: TollEvent): Toll {
  if (!isToll(value)) throw new TypeError("Expected a Toll");
  return value;
}

const fareOf = (event: TollEvent): string => expectToll(event).fare.toFixed();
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

function isLevy(value: LevyEvent): value is Levy {
  return "duty" in value;
}

function expectLevy(value: LevyEvent): Levy {
  if (!isLevy(value)) throw new TypeError("Expected a Levy");
  return value;
}

const dutyOf = (event: LevyEvent): string => expectLevy(event).duty.toFixed();
export const duties = JSON.parse(JSON.stringify([new Levy()])).map((event: LevyEvent) => dutyOf(event));
