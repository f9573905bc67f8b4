interface Notice {
  sender: string;
}
interface Setting {
  slot: string;
}

function slotOf(entry: Notice | Setting): number {
  return (entry as Setting).slot.length;
}

function isBlank(entry: Setting | Notice): boolean {
  return (entry as Setting).slot === "";
}

export const result = [slotOf({ slot: "a" }), isBlank({ sender: "b" })];
