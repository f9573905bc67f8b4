interface Signal {
  readonly name: string;
}
interface KeySignal extends Signal {
  readonly key: string;
}
type Listener = (signal: Signal) => void;

const listeners = new Set<Listener>();
const log: string[] = [];

function record(entry: Signal) {
  log.push(entry.name);
}

function echo(entry: KeySignal) {
  log.push(entry.key);
}

listeners.add(record);
listeners.add(echo as Listener); // left: to-subtype
for (const listener of listeners) listener({ name: "down" });
listeners.delete(record);

export const result = log;
