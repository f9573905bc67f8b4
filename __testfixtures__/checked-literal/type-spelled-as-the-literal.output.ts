export function frameOf(options: { frame?: [number | null, number | null] }) {
  const { frame = [null, null] as [null, null] } = { ...options }; // left: widens-type
  return frame;
}
