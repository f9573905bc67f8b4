const tideHeight = 1
;(globalThis as any).isTideIn = true
;(globalThis as any).tideName = "neap"
export const height = tideHeight
