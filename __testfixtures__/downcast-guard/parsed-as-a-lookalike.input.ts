interface Wire {
  at: number;
}
class Entry {
  at = 0;
}
class Click extends Entry {
  x = 0;
}

function offsetOf(entry: Entry): string {
  return (entry as Click).x.toFixed();
}

const wire = JSON.parse('{ "at": 1, "x": 2 }') as Wire; // left: outside-data

export const result = [offsetOf(new Click()), offsetOf(wire)];
