interface Timed { ms: number }
interface Counted { runs: number }

function isTimed(value: Timed | Counted): value is Timed {
  return "ms" in value;
}

const isSlow = (job: Timed | Counted): boolean => isTimed(job) && job.ms > 100;
const canClose = (handle: object): boolean => "close" in handle && typeof handle.close === "function";

export const result = [isSlow({ ms: 200 }), isSlow({ runs: 1 }), canClose({ close() {} }), canClose({})];
