// flags: --assert all
type Mode = "read" | "write";
const open = (mode: Mode): string => mode;
const pad = (text: string): string => text.padEnd(3);

function isMode(value: Mode | "none"): value is Mode {
  return value === "read" || value === "write";
}

function start(mode: Mode | "none", id: string | number): string {
  if (typeof id !== "string") throw new TypeError("Expected id to be a string");
  const label = pad(id);
  if (!isMode(mode)) throw new TypeError("Expected mode to be a Mode");
  return label + open(mode);
}
function lenient(id: string | undefined): string {
  const text = id as string; // left: tested-later
  return [pad(text || "-"), text].map(pad).join();
}

export const result = [start("read", "a"), lenient("b")];
export const wrong = () => start("none", "a");
