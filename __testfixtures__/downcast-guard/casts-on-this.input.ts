export class Twig {
  detach(): string {
    return (this as any).stemName ? (this as any).stemName.trim() : "loose"; // left: missing-member, missing-member
  }

  bud(): string {
    if (typeof (this as any).onBud === "function") {
      (this as any).onBud();
      return "told";
    }
    return "alone";
  }
}

const SAP = Symbol("sap");

export class Bough {
  [SAP]: object = {};

  flow(): string {
    return (this[SAP] as any).rate ? (this[SAP] as any).rate.trim() : "dry"; // left: missing-member, missing-member
  }
}

export const result = [new Bough().flow(), new Twig().detach(), new Twig().bud()];
