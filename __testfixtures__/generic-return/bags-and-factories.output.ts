export function domainOfScale(scale: Record<string, any>): any { // left: returns-any-value
  return scale.domain;
}

export function rangeOfScale(scale: { [key: string]: any }) {
  return scale["range"] || [0, 1];
}

const construct = <T>(kind: new () => T): T => new kind();

export class WirePacket {
  size = 0;
  static blank(): any { // left: fixed-signature
    return new this();
  }
  static pair(): any { // left: fixed-signature
    return [construct(this), construct(this)];
  }
  static plain(): WirePacket {
    return new WirePacket();
  }
  static label(): string {
    return this.name;
  }
}
