interface Wire {
  at: number;
}
class Entry {
  at = 0;
}
class Click extends Entry {
  x = 0;
}

function isClick(value: Entry): value is Click {
  return "x" in value;
}

function offsetOf(entry: Entry): string {
  if (!isClick(entry)) throw new TypeError("Expected entry to be a Click");
  return entry.x.toFixed();
}

const wire = JSON.parse('{ "at": 1, "x": 2 }') as Wire; // left: outside-data

export const result = [offsetOf(new Click()), offsetOf(wire)];
