// options: {"lib":["es2023","dom"]}
class Saved extends Event {
  detail = { id: 4 };
}

const idOf = (event: Event): number => (event as Saved).detail.id;

export const result = [idOf(new Saved("saved")), idOf(new CustomEvent("saved", { detail: { id: 5 } }))];
