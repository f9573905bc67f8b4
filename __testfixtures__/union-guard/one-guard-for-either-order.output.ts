interface Notice {
  sender: string;
}
interface Setting {
  slot: string;
}

function isSetting(value: Notice | Setting): value is Setting {
  return "slot" in value;
}

function slotOf(entry: Notice | Setting): number {
  if (!isSetting(entry)) throw new TypeError("Expected entry to be a Setting");
  return entry.slot.length;
}

function isBlank(entry: Setting | Notice): boolean {
  return isSetting(entry) && entry.slot === "";
}

export const result = [slotOf({ slot: "a" }), isBlank({ sender: "b" })];
