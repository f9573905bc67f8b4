type PressByMouse = { clientX: number };
type PressByKey = { code: string };

function placeRipple(press: PressByMouse | PressByKey, style: { left: string; top: string }): string {
  style.left = `${(press as PressByMouse).clientX - 8}px`; // left: passed-on
  style.top = (press as PressByMouse).clientX / 2 + "px"; // left: passed-on
  return "pressed";
}

export const result = placeRipple({ code: "Enter" }, { left: "", top: "" });
