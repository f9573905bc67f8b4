interface Clip { start?: number; end: number | null }
const seek = (time: number): number => time;

function begin(clip: Clip): number {
  return clip.start !== undefined && Number.isFinite(clip.start) ? seek(clip.start) : 0;
}
function finish(clip: Clip): number {
  const end = clip.end;
  if (end === null || !Number.isFinite(end)) return -1;
  return seek(end);
}
const isLate = (clip: Clip): boolean => clip.start !== undefined && clip.start > 5;

const clips: Clip[] = [{ end: null }, { start: 9, end: 12 }, { start: NaN, end: Infinity }];
export const result = clips.map((clip) => [begin(clip), finish(clip), isLate(clip)]);

export const doubled = (level: number | undefined): number =>
  !!(level !== undefined && Number.isFinite(level)) ? level : 0;
