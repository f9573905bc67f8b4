interface Preset { level: number }

export function levelOf(setting: Preset | string): number {
  if (typeof setting !== "string" && setting.hasOwnProperty("level")) return (setting as Preset).level;
  return 0;
}

export const result = [levelOf({ level: 3 }), levelOf("off")];
