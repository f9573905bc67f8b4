class Mooring {
  constructor(readonly quay: string) {}
}

export class Harbour {
  private readonly moorings = new Map<string, any>();
  mooringAt(quay: string): any {
    let mooring = this.moorings.get(quay);
    if (!mooring) {
      mooring = new Mooring(quay);
      this.moorings.set(quay, mooring);
    }
    return mooring;
  }
}

export class Marina {
  private readonly jetties = new Map<string, any>();
  jettyAt(quay: string): any {
    const jetty = this.jetties.get(quay) ?? new Mooring(quay);
    this.jetties.set(quay, jetty);
    return jetty;
  }
}

export class Wharf {
  private readonly stages = new Map<string, any>();
  stageAt(quay: string): any { // left: returns-any-value
    let stage = this.stages.get(quay);
    if (!stage) stage = JSON.parse(`"${quay}"`);
    this.stages.set(quay, stage);
    return stage;
  }
}

export class Slipway {
  private readonly cradles = new Map<string, any>();
  cradleAt(quay: string, survey: any): any { // left: returns-any-value
    let cradle = this.cradles.get(quay);
    if (!cradle) {
      cradle = { tons: 80 };
      if (survey.tons) cradle.tons = survey.tons;
      this.cradles.set(quay, cradle);
    }
    return cradle;
  }
}

export function sortOut(cargo: any[], isHeavy: (item: any) => boolean): [any[], any[]] {
  const heavy: any[] = [];
  const light: any[] = [];
  for (const item of cargo) (isHeavy(item) ? heavy : light).push(item);
  return [heavy, light];
}

export const result = [new Harbour().mooringAt("north").quay, new Marina().jettyAt("south").quay, new Wharf().stageAt("east"), sortOut([1, 9], (tons) => tons > 5)];
