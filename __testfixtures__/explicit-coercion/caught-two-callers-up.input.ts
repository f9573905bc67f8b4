const asAmount = (value: unknown) => +(value as any); // left: silences-mismatch
const amountCell = (value: unknown) => asAmount(value).toFixed(1);

function renderAmount(value: unknown) {
  try {
    return amountCell(value);
  } catch {
    return String(value);
  }
}

export const result = renderAmount(9007199254740993n);
