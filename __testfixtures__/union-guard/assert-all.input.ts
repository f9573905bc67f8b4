// flags: --assert all
type Mode = "read" | "write";
const open = (mode: Mode): string => mode;
const pad = (text: string): string => text.padEnd(3);

function start(mode: Mode | "none", id: string | number): string {
  const label = pad(id as string);
  return label + open(mode as Mode);
}
function lenient(id: string | undefined): string {
  const text = id as string; // left: tested-later
  return [pad(text || "-"), text].map(pad).join();
}

export const result = [start("read", "a"), lenient("b")];
export const wrong = () => start("none", "a");
