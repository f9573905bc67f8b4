interface Track {
  id: number;
}
type Tracks = Partial<Record<"video" | "audio" | "text", Track>>;

function ids(tracks: Tracks): number[] {
  const video = tracks.video as Track;
  const audio = tracks.audio as Track;
  const text = tracks.text as Track;
  return [video.id, audio.id, text.id];
}

function videoFirst(tracks: Tracks, log: (id: number) => void): number {
  const video = tracks.video as Track;
  log(video.id);
  const audio = tracks.audio as Track;
  return audio.id;
}

export const result = [
  ids({ video: { id: 1 }, audio: { id: 2 }, text: { id: 3 } }),
  videoFirst({ video: { id: 1 }, audio: { id: 2 } }, String),
];
export const wrong = (): number[] => ids({ video: { id: 1 } });
