type Dial = { control: "dial"; turns: number };
type Lever = { control: "lever"; pulled?: boolean };
type Control = Dial | Lever;

function leverWith(key: string): Control {
  return { control: "lever", [key]: 3 };
}

function isWound(control: Control): boolean {
  return (control as Dial).turns > 2;
}

export const result = isWound(leverWith("turns"));
