// options: {"lib":["es2023","dom"]}
export function show(label: HTMLElement, counts: Record<string, number>): void {
  label.textContent = counts["missing"] as any; // left: silences-mismatch
}
