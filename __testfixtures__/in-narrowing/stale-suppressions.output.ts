interface Video { seconds: number }
interface Still { pixels: number }

function length(media: Video | Still): number {
  // eslint-disable-next-line no-warning-comments
  if (!("seconds" in media)) return 0;
  const whole = Math.floor(media.seconds);
  return whole + media.seconds;
}

export const result = [length({ seconds: 1.5 }), length({ pixels: 4 })];

export function lengthOf(item: { kind: "reel"; feet: number } | { kind: "disc" }): number {
  if (item.kind === "disc") return 0;
  return item.feet;
}
