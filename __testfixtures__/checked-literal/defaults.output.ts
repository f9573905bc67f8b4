export function padding(options: { margin?: number } = {}): number {
  return options.margin ?? 0;
}

function atom<Value, Diff = never>(value: Value, diff?: Diff) {
  return { value, diff };
}
const camera = atom<"idle" | "moving">("idle");
const tracked = atom("idle" as "idle" | "moving", 1); // left: widens-type
camera.value = tracked.value = "moving";

export const result = [padding(), camera, tracked];
