interface PendingDrag {
  node: { id: string };
  moves: boolean;
}

function movedId(view: { drag: PendingDrag | null }): string {
  let drag = view.drag;
  let isMove = !!(drag && drag.moves);
  if (!isMove) return "";
  return (drag as PendingDrag).node.id; // left: proven-already
}

function forcedId(view: { drag: PendingDrag | null }, force: boolean): string {
  let drag = view.drag;
  let isMove = force || !!(drag && drag.moves);
  if (!isMove) return "";
  return (drag as PendingDrag).node.id;
}

const drag = { node: { id: "a" }, moves: true };
export const result = [movedId({ drag }), movedId({ drag: null }), forcedId({ drag }, true)];
