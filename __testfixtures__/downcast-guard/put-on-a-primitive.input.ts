function install(): void {
  (BigInt.prototype as any).toJSON = () => "big"; // left: missing-member
}

const canSerialize = (value: unknown) => typeof (value as any)?.toJSON === "function"; // left: from-unknown

export const api = { install, canSerialize };
