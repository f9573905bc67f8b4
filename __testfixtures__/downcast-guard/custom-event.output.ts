// options: {"lib":["es2023","dom"]}
class Saved extends Event {
  detail = { id: 4 };
}

function isSaved(value: Event): value is Saved {
  return "detail" in value;
}

function expectSaved(value: Event): Saved {
  if (!isSaved(value)) throw new TypeError("Expected a Saved");
  return value;
}

const idOf = (event: Event): number => expectSaved(event).detail.id;

export const result = [idOf(new Saved("saved")), idOf(new CustomEvent("saved", { detail: { id: 5 } }))];
