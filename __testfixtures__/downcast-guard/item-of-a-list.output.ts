const MODIFIER_KEYS = ["alt", "shift"] as const;

function isModifierKey(value: string): value is (typeof MODIFIER_KEYS)[number] {
  return MODIFIER_KEYS.some((item) => item === value);
}

export function isDown(state: { alt: boolean; shift: boolean }, key: string): boolean {
  if (isModifierKey(key)) return state[key];
  return false;
}

export const result = ["alt", "x"].map((key) => isDown({ alt: true, shift: false }, key));
