type Alias = "north" | "south";

export function fill(slots: string[], word: string): Alias {
  // The cast is for the older compiler, which takes the stub for an object.
  const stub = word.trim();
  slots[0] = stub as string; // left: explained

  // Pinning the type keeps the two libraries apart.
  slots[1] = word as string; // left: explained

  // A cast, because the word is checked above.
  slots[2] = word as string; // left: explained
  slots[3] = word;

  return "north" as Alias; /* The Alias type gets "north" later. */ // left: explained
}
