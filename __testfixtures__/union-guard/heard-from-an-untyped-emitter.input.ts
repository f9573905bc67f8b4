interface Progress { percentDone: number }
interface Finish { exitCode: number }

const worker: unknown = { on: (_: string, listener: (message: unknown) => boolean) => listener("ready") };

export const result = (worker as any).on("message", (message: Progress | Finish) => { // left: from-unknown
  return (message as Progress).percentDone > 50;
});
