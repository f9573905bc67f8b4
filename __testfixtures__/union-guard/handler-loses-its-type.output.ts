interface Progress { percentDone: number }
interface Finish { exitCode: number }

function isProgress(value: Progress | Finish): value is Progress {
  return typeof value === "object" && value !== null && "percentDone" in value;
}

const isHalfway = (message: Progress | Finish): boolean =>
  isProgress(message) && message.percentDone > 50;
const handlers: Record<string, (text: string) => boolean> = { status: isHalfway as any }; // left: silences-mismatch

interface Resize { frameHeight: number }
interface Close { closeFrame: true }
const listen = (listener: (text: string) => boolean): boolean => listener("ready");

function isResize(value: Resize | Close): value is Resize {
  return typeof value === "object" && value !== null && "frameHeight" in value;
}

export const result = [
  handlers["status"]?.("ready"),
  (listen as any)((message: Resize | Close) => isResize(message) && message.frameHeight > 0), // left: silences-mismatch
];
