interface Signal {
  readonly name: string;
}
interface KeySignal extends Signal {
  readonly key: string;
}
type Listener = (signal: Signal) => void;

const listeners = new Set<Listener>();
const log: string[] = [];

function record(entry: KeySignal) {
  log.push(entry.name);
}

function echo(entry: KeySignal) {
  log.push(entry.key);
}

listeners.add(record as Listener);
listeners.add(echo as Listener); // left: to-subtype
for (const listener of listeners) listener({ name: "down" });
listeners.delete(record as Listener);

export const result = log;
