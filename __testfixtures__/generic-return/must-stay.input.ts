export function clone(value: any): any { // left: returns-any-value
  return JSON.parse(JSON.stringify(value));
}
export function swap(value: any): any { // left: returns-any-value
  value = value.other;
  return value;
}
export class Plugin {
  state(): any { // left: fixed-signature
    return undefined;
  }
}
function id(): any { // left: callers-rely-on-any
  return 7;
}
export const text: string = id();
