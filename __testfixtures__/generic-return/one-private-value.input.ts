interface Errand { errandName: string }

export class Courier {
  private underway: any = null;
  private readonly byName = new Map<string, any>();
  take(errand: Errand): void {
    this.underway = errand;
    this.byName.set(errand.errandName, errand);
  }
  errandInHand(): any {
    return this.underway;
  }
  known(name: string): any {
    const errand = this.byName.get(name);
    if (!errand) throw new Error(name);
    return errand;
  }
}

// The options may bring any value.
export class Depot {
  private lastErrand: any = null;
  constructor(options: object) {
    Object.assign(this, options);
  }
  note(errand: Errand): void {
    this.lastErrand = errand;
  }
  last(): any { // left: returns-any-value
    return this.lastErrand;
  }
}

// So may the data that an instance is restored from.
export class Permit {
  private runsOut: any = null;
  renew(until: Date): void {
    this.runsOut = until;
  }
  expiryOfPermit(): any { // left: returns-any-value
    return this.runsOut;
  }
}
export const restored = (text: string): Permit => Object.assign(new Permit(), JSON.parse(text));

type Pace = "walk" | "run";
export class Round {
  private firstErrand: any;
  private nextErrand: any;
  private pace: any = "walk";
  constructor(errand: Errand) {
    this.firstErrand = errand;
  }
  plan(errand: Errand, pace: Pace): void {
    this.nextErrand = errand;
    this.pace = pace;
  }
  firstOfRound(): any {
    return this.firstErrand;
  }
  nextOfRound(): any {
    return this.nextErrand;
  }
  paceOfRound(): any {
    return this.pace;
  }
}

let onDuty: any = null;
export function courierOnDuty(): any {
  if (!onDuty) onDuty = new Courier();
  return onDuty;
}

let mood: any = "calm";
export function tire(hours: number): void {
  mood = hours;
}
export function moodNow(): any { // left: returns-any-value
  return mood;
}

const courier = new Courier();
courier.take({ errandName: "post" });
export const result = [courier.errandInHand(), courier.known("post"), new Depot({ lastErrand: 7 }).last()];
