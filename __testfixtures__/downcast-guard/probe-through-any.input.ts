interface Timed { ms: number }
interface Counted { runs: number }

const isSlow = (job: Timed | Counted): boolean => (job as any).ms > 100;
const canClose = (handle: object): boolean => typeof (handle as any).close === "function";

export const result = [isSlow({ ms: 200 }), isSlow({ runs: 1 }), canClose({ close() {} }), canClose({})];
