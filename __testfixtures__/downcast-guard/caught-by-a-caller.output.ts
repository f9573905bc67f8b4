function kindOf(message: unknown): string {
  return (message as { type: string }).type === "ping" ? "ping" : "other"; // left: tested-later
}
function read(text: string): string {
  try {
    return kindOf(JSON.parse(text));
  } catch {
    return "invalid";
  }
}

export const result = [read("null"), read('{"type":"ping"}')];
