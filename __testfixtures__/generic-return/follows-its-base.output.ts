interface ColumnKind {
  coerce(value: unknown): unknown;
}

export class LooseColumn implements ColumnKind {
  coerce(value: any): any { // left: fixed-signature
    return value;
  }
  echo<T>(value: T): T {
    return value;
  }
}
