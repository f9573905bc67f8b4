export function padded(items: any[]): any[] { // left: returns-any-value
  const copy = [...items];
  const view: any[] = copy;
  view.push(null);
  return copy;
}

export function closed(rows: any[][]): any[] { // left: returns-any-value
  const copy = rows.slice();
  copy.forEach((row: any[]) => row.push(0));
  return copy;
}

export function anonymous(items: any[]): any[] { // left: returns-any-value
  return items.filter((item: any) => delete item.id);
}

export function asRows(items: any[]): any[][] {
  const rows: any[][] = [];
  for (const item of items) rows.push(item);
  return rows;
}

export const result = [padded(["a"]), closed([["a"]]), anonymous([{ id: 1 }]), asRows([[1]])];
