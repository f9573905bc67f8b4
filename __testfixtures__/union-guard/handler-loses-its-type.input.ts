interface Progress { percentDone: number }
interface Finish { exitCode: number }
const isHalfway = (message: Progress | Finish): boolean => (message as Progress).percentDone > 50;
const handlers: Record<string, (text: string) => boolean> = { status: isHalfway as any }; // left: silences-mismatch

interface Resize { frameHeight: number }
interface Close { closeFrame: true }
const listen = (listener: (text: string) => boolean): boolean => listener("ready");

export const result = [
  handlers["status"]?.("ready"),
  (listen as any)((message: Resize | Close) => (message as Resize).frameHeight > 0), // left: silences-mismatch
];
