interface Errand { errandName: string }

export class Courier {
  private underway: Errand | null = null;
  private readonly byName = new Map<string, Errand>();
  take(errand: Errand): void {
    this.underway = errand;
    this.byName.set(errand.errandName, errand);
  }
  errandInHand(): Errand | null {
    return this.underway;
  }
  known(name: string): Errand {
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
  private firstErrand: Errand;
  private nextErrand: Errand | undefined;
  private pace: Pace = "walk";
  constructor(errand: Errand) {
    this.firstErrand = errand;
  }
  plan(errand: Errand, pace: Pace): void {
    this.nextErrand = errand;
    this.pace = pace;
  }
  firstOfRound(): Errand {
    return this.firstErrand;
  }
  nextOfRound(): Errand | undefined {
    return this.nextErrand;
  }
  paceOfRound(): Pace {
    return this.pace;
  }
}

let onDuty: Courier | null = null;
export function courierOnDuty(): Courier {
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
