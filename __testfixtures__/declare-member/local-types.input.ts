interface Stop {
  stopName: string;
  next: Stop[];
}

type Fare = { cents: number };

function reachable(stop: Stop): number {
  if ((stop as any).visited) return 0;
  (stop as any).visited = true;
  return stop.next.reduce((sum, each) => sum + reachable(each), 1);
}

function print(fare: Fare): void {
  (fare as Fare & { printed?: string }).printed = fare.cents.toFixed(2);
  (fare as any).copies = 1;
}

interface Ticket {
  serial: number;
}
export function punch(ticket: Ticket): void {
  (ticket as any).punched = true; // left: missing-member
}

interface Pass {
  holder: string;
}
export function issue() {
  const pass: Pass = { holder: "Ada" };
  (pass as any).issued = true; // left: missing-member
  return { passes: [pass] };
}

interface Route {
  line: number;
}
const labels: Record<keyof Route, string> = { line: "Line" };
function draft(route: Route): void {
  (route as any).drafted = true; // left: missing-member
}

interface Vehicle {
  wheels: number;
}
interface Tram extends Vehicle {
  gauge: number;
}
function wash(vehicle: Vehicle | Tram, other: Vehicle): void {
  (other as any).washed = vehicle.wheels; // left: missing-member
}

interface Trip {
  tripId: string;
}
function schedule(trip: Trip): void {
  (trip as any).leavesAt = new Date(); // left: missing-member
}
export const load = (text: string): void => schedule(JSON.parse(text));

interface Shift {
  hours: number;
}
function close(extras: object): void {
  const shift: Shift = { hours: 8, ...extras };
  (shift as any).closed = true; // left: missing-member
}

interface Depot {
  bays: number;
}
const northDepot = { bays: 2, shut: "never" };
function shut(depot: Depot): void {
  (depot as any).shut = depot.bays === northDepot.bays; // left: missing-member
}

type Seat = { row: number /* from the front */ };
function reserve(seat: Seat): void {
  (seat as any).reserved = true; // left: missing-member
}

export const result = [reachable({ stopName: "Mill", next: [] }), labels.line];
print({ cents: 250 });
