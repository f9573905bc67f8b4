type Dial = { control: "dial"; turns: number };
type Lever = { control: "lever"; pulled?: boolean };
type Control = Dial | Lever;

function leverWith(key: string): Control {
  return { control: "lever", [key]: 3 };
}

function isDial(value: Control): value is Dial {
  return "turns" in value;
}

function isWound(control: Control): boolean {
  return isDial(control) && control.turns > 2;
}

export const result = isWound(leverWith("turns"));
