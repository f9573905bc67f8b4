export function leaves(tree: any[], found: any[]): any[] { // left: returns-any-value
  for (const branch of tree) {
    if (branch instanceof Array) leaves(branch, found);
    else found.push(branch);
  }
  return tree.length > 0 ? found : tree;
}
export function innermost(box: any): any { // left: returns-any-value
  return box.inner ? innermost(box.inner) : box;
}
export function listOf(value: any): any[] { // left: returns-any-value
  return Array.isArray(value) ? value.slice() : [value];
}
export function withTextId(row: any): any { // left: returns-any-value
  row.id = String(row.id);
  return row;
}
function blankOut(record: any): void {
  for (const key of Object.keys(record)) record[key] = null;
}
export function cleared(form: any): any { // left: returns-any-value
  blankOut(form);
  return form;
}
export function renamed(rows: any[]): any[] { // left: returns-any-value
  rows.forEach((row) => Object.assign(row, { name: 0 }));
  return rows;
}
export function parsed(cell: any): any { // left: returns-any-value
  return typeof cell === "string" ? Number(cell) : cell;
}
export function decoded(cells: any[]): any[] { // left: returns-any-value
  cells.forEach((cell, index, all) => (all[index] = JSON.parse(`${cell}`)));
  return cells;
}
export function finished(job: any): any { // left: returns-any-value
  job.state = "done";
  return job;
}
