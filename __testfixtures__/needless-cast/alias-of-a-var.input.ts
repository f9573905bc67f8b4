interface Button {
  id: string;
}

function handlers(buttons: Button[]): (() => string)[] {
  const made: (() => string)[] = [];
  for (var item of buttons) {
    const button = item as Button;
    made.push(() => button.id);
  }
  return made;
}

export const result = handlers([{ id: "a" }, { id: "b" }]).map((handler) => handler());
