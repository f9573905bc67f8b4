interface Picture { codec: string; width: number; height: number }
interface Sound { codec: string; channels: number }

export function areaOf(track: Picture | Sound): number {
  const width = ("width" in track && track.width) || 0;
  const height = ("height" in track && track.height) || 0;
  return width * height;
}

export const result = [areaOf({ codec: "vp9", width: 4, height: 3 }), areaOf({ codec: "aac", channels: 2 })];
