declare class Vendor {
  private token;
}

class Meter {
  #serial = 7;
  private tariff_ = 1;
  private readonly unit: string = "kWh";
  private reading = this.#serial;
}

export function tamper(meter: Meter, vendor: Vendor, log: (value: unknown) => void): void {
  (meter as any).unit = "MJ"; // left: hidden-member
  (meter as any).reading = "broken"; // left: hidden-member
  log((meter as any).serial); // left: missing-member
  log((meter as any).tariff_); // left: hidden-member
  log((vendor as any).token); // left: hidden-member
}
