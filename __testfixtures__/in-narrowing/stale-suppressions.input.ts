interface Video { seconds: number }
interface Still { pixels: number }

function length(media: Video | Still): number {
  // eslint-disable-next-line no-prototype-builtins, no-warning-comments
  if (!media.hasOwnProperty("seconds")) return 0;
  // @ts-expect-error the check above does not narrow
  const whole = Math.floor(media.seconds);
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  return whole + (media as any).seconds;
}

export const result = [length({ seconds: 1.5 }), length({ pixels: 4 })];

export function lengthOf(item: { kind: "reel"; feet: number } | { kind: "disc" }): number {
  if (item.kind === "disc") return 0;
  // eslint-disable-next-line prefer-const
  let reel = item as { kind: "reel"; feet: number };
  return reel.feet;
}
