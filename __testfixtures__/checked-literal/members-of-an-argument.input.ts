interface Pin {
  id: number;
}
const holdRef = <T>(initial: T): { current: T } => ({ current: initial });

function dragPins(ids: number[]) {
  const drag = holdRef({
    status: "idle" as "idle" | "dragging",
    pin: null as Pin | null,
  });
  const { odd } = ids.reduce((all, id) => ({ odd: [...all.odd, id % 2 === 1] }), { odd: [] as boolean[] });
  const { even } = ids.reduce((all, id) => ({ even: [...all.even, id % 2 === 0] }), {
    even: [] as boolean[], // left: widens-type
  });
  const hover = holdRef({ pin: null as Pin /* under the pointer */ | null }); // left: widens-type
  hover.current.pin = { id: 0 };
  drag.current = { status: "dragging", pin: { id: odd.length + even.length } };
  return drag.current.pin?.id;
}

export const result = dragPins([1, 2]);
