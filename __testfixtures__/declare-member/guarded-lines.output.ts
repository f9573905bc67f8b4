declare global {
  var isTideIn: boolean | undefined
  var tideName: string | undefined
}

const tideHeight = 1
globalThis.isTideIn = true
globalThis.tideName = "neap"
export const height = tideHeight
