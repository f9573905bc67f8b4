interface Binder { binderId: { label: string; start: number } | null }

function describeBinder(binder: Binder): string[] {
  if (!binder.binderId) throw new TypeError("Expected binder.binderId to be defined");
  const label = binder.binderId.label.trim();
  const later = () => String(binder.binderId!.start);
  return [label, binder.binderId.start.toFixed(), later()];
}

export const result = describeBinder({ binderId: { label: " a ", start: 1 } });
