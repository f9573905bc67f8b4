const MODIFIER_KEYS = ["alt", "shift"] as const;

export function isDown(state: { alt: boolean; shift: boolean }, key: string): boolean {
  if ((MODIFIER_KEYS as readonly string[]).includes(key)) return state[key as (typeof MODIFIER_KEYS)[number]];
  return false;
}

export const result = ["alt", "x"].map((key) => isDown({ alt: true, shift: false }, key));
