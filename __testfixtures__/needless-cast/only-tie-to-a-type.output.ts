interface Directive {
  serial: number;
  verb: string;
  issuer: string;
}

const encode = (serial: number): string => JSON.stringify({ serial, verb: "halt" } as Directive); // left: incomplete-literal

function describe(serial: number): string {
  // We can override the type, since the serial is always there.
  const text = (serial as number) + 1; // left: explained
  // SAFETY: it was checked above.
  return (text as number).toFixed(); // left: explained
}

export const result = [encode(1), describe(2)];
