interface Reel {
  minutes: number;
}
interface Still {
  pixels: number;
}

function isReel(value: Reel | Still): value is Reel {
  return "minutes" in value;
}

function lengthOf(item: Reel | Still): string {
  if (isReel(item) && item.minutes > 0) return `${item.minutes} min`;
  return "short";
}

function longest(item: Reel | Still, others: Reel[]): Reel {
  let best = item as Reel; // left: passed-on
  for (const other of others) if (!(best.minutes > other.minutes)) best = other;
  return best;
}

export const result = [lengthOf({ minutes: 3 }), lengthOf({ pixels: 9 }), longest({ pixels: 9 }, [{ minutes: 2 }])];
