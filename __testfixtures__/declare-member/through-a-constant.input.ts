// options: {"lib": ["es2022", "dom"]}
export const version = 3;

const page = window as any;

page.traceLevel = 2;
page.traceHost = "local";
page.console.log("tracing");

export const isTracing = (): boolean => page.traceLevel === 2;

export function mute(): void {
  const w = window as any;
  w.traceLevel = 0;
  (window as any).traceHost = "";
}

export function startChat(): void {
  const w = window as any; // left: silences-mismatch
  w.chatStarted = true;
  w.chatWidget.open();
}

export function announce(send: (target: unknown) => void): void {
  const w = window as any; // left: silences-mismatch
  w.announced = true;
  send(w);
}

export function nest(): (window: string) => void {
  const w = window as any; // left: silences-mismatch
  return (window) => {
    w.nestedIn = window;
  };
}

export function quiet(): void {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  const w = window as any; // left: silences-mismatch
  w.quietMode = true;
}

export function install(): () => void {
  const w = window as any; // left: silences-mismatch
  return () => {
    w.installed = true;
  };
}
