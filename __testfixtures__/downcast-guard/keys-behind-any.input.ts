interface Picture { codec: string; width: number; height: number }
interface Sound { codec: string; channels: number }

export function areaOf(track: Picture | Sound): number {
  const width = (track as any).width || 0;
  const height = (track as any).height || 0;
  return width * height;
}

export const result = [areaOf({ codec: "vp9", width: 4, height: 3 }), areaOf({ codec: "aac", channels: 2 })];
