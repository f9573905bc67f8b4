interface Courier {
  street: string;
}

interface Pickup {
  locker: number;
}

export function destination(delivery: Courier | Pickup): string {
  if (delivery.hasOwnProperty("locker")) {
    return `Locker ${(delivery as Pickup).locker}`;
  }
  return (delivery as Courier).street;
}
