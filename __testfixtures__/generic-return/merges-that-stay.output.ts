export function equip(unit: any, gear: any): any { // left: returns-any-value
  Object.assign(unit, gear);
  return unit;
}
export function publish(user: any, extra: any): any { // left: returns-any-value
  const all = { ...user, ...extra };
  delete all.password;
  return all;
}
export function combine(...parts: any[]): any { // left: returns-any-value
  return Object.assign({}, ...parts);
}

export function withKind(data: any): any { // left: cannot-name-type
  return { kind: "task", ...data };
}
export const hidden = (spec: any) => ({ ...spec, fill: "none" });
