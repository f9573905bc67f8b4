// Parsed data reaches each of these through a function that is handed in or looked up.
class Course { courseId = "a" }
class PaidCourse extends Course { courseFee = 2 }
const feeOfCourse = (item: Course): number => (item as PaidCourse).courseFee ?? 0;
const subscribe = <T,>(text: string, listener: (message: T) => number): number => listener(JSON.parse(text));

class Permit { permitId = "a" }
class PaidPermit extends Permit { permitFee = 2 }
const feeOfPermit = (item: Permit): number => (item as PaidPermit).permitFee ?? 0;
const routes: Record<string, (body: any) => number> = { fee: feeOfPermit };

class Mooring { mooringId = "a" }
class PaidMooring extends Mooring { mooringFee = 2 }
const feeOfMooring = (item: Mooring): number => (item as PaidMooring).mooringFee ?? 0;
abstract class Chore {
  abstract perform(payload: any): number;
  receive(text: string): number {
    return this.perform(JSON.parse(text));
  }
}
class FeeChore extends Chore {
  perform(item: Mooring): number {
    return feeOfMooring(item);
  }
}

class Locker { lockerId = "a" }
class PaidLocker extends Locker { lockerFee = 2 }
const feeOfLocker = (item: Locker): number => (item as PaidLocker).lockerFee ?? 0;
class Bus<Events> {
  private listeners: { [K in keyof Events]?: (event: Events[K]) => number } = {};
  when<K extends keyof Events>(name: K, listener: (event: Events[K]) => number): void {
    this.listeners[name] = listener;
  }
  deliver(name: keyof Events, text: string): number | undefined {
    return this.listeners[name]?.(JSON.parse(text));
  }
}
const bus = new Bus<{ rented: Locker }>();
bus.when("rented", feeOfLocker);

export const made = [new PaidCourse(), new PaidPermit(), new PaidMooring(), new PaidLocker()];
export const result = [
  subscribe('{"courseFee":3}', feeOfCourse),
  routes["fee"](JSON.parse('{"permitFee":3}')),
  new FeeChore().receive('{"mooringFee":3}'),
  bus.deliver("rented", '{"lockerFee":3}'),
];
