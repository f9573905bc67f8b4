interface Progress { percentDone: number }
interface Finish { exitCode: number }

const worker: unknown = { on: (_: string, listener: (message: unknown) => boolean) => listener("ready") };

function isProgress(value: Progress | Finish): value is Progress {
  return typeof value === "object" && value !== null && "percentDone" in value;
}

export const result = (worker as any).on("message", (message: Progress | Finish) => { // left: from-unknown
  return isProgress(message) && message.percentDone > 50;
});
