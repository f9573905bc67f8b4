// options: {"lib":["es2023","dom"]}
export function show(label: HTMLElement, count: number, share: number | null, row: { text: string }): void {
  label.textContent = count as any;
  label.style.opacity = share as any; // left: silences-mismatch
  row.text = count as any; // left: silences-mismatch
}
