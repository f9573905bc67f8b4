interface IPv4 { octets: number[] }
interface IPv6 { groups: string[]; zone(): string }
type Address = IPv4 | IPv6;

function describe(address: Address): string {
  const long = address as IPv6;
  const count = long.groups.length;
  return count > 4 ? `${count} ${long.zone()}` : (address as IPv6).zone();
}

interface Meter { metres: number }
interface Yard { yards: number }
const lengthOf = (span: Meter | Yard): number => (span as Meter).metres || (span as Yard).yards; // left: shares-value, passed-on

function collect(rows: Record<string, string | string[]>, name: string): void {
  rows[name.trim()] = [];
  (rows[name.trim()] as string[]).push(name); // left: proven-already
}

export const result = [describe({ groups: ["a"], zone: () => "z" }), lengthOf({ metres: 0, yards: 2 }), collect({}, "a")];
export const wrong = () => describe({ octets: [1] });
