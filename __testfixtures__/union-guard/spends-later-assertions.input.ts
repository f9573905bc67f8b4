interface Binder { binderId: { label: string; start: number } | null }

function describeBinder(binder: Binder): string[] {
  const label = (binder.binderId as { label: string }).label.trim();
  const later = () => String(binder.binderId!.start);
  return [label, binder.binderId!.start.toFixed(), later()];
}

export const result = describeBinder({ binderId: { label: " a ", start: 1 } });
