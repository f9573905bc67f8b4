// flags: --keep-exports
class Picker {
  pick(items: any[]): any { // left: changes-export
    return items[0];
  }
}
const picker = new Picker();
export default picker;

class Chooser {
  choose(items: any[]): any { // left: changes-export
    return items[0];
  }
}
export function makeChooser() {
  return new Chooser();
}

export function makeClass() {
  class Local {
    first(items: any[]): any { // left: changes-export
      return items[0];
    }
  }
  return Local;
}
