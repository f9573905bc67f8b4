type Browsing = { pane: "browse" };
type Renaming = { pane: "rename"; draftName: string };
type Pane = Browsing | Renaming;
type StateFor<K extends string> = { [Key in K]: string } & { opened: number };

// The parameter is not meant to be read under its own name.
function nameIn(_pane: Pane): string {
  const pane = _pane as Renaming; // left: reads-worse
  return pane.draftName.trim();
}

// `isStateFor` would say nothing.
function lengthIn(state: StateFor<"query"> | StateFor<"draft">): number {
  if (!("draft" in state)) throw new TypeError("Expected state to have draft");
  return state.draft.length;
}

const renaming: Pane = { pane: "rename", draftName: "a" };
export const result = [nameIn(renaming), lengthIn({ draft: "a", opened: 1 })];
