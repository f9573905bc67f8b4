interface Track {
  id: number;
}
type Tracks = Partial<Record<"video" | "audio" | "text", Track>>;

function ids(tracks: Tracks): number[] {
  const video = tracks.video;
  const audio = tracks.audio;
  const text = tracks.text;
  if (!video || !audio || !text) {
    throw new TypeError("Expected video, audio and text to be defined");
  }
  return [video.id, audio.id, text.id];
}

function videoFirst(tracks: Tracks, log: (id: number) => void): number {
  const video = tracks.video;
  if (!video) throw new TypeError("Expected video to be defined");
  log(video.id);
  const audio = tracks.audio;
  if (!audio) throw new TypeError("Expected audio to be defined");
  return audio.id;
}

export const result = [
  ids({ video: { id: 1 }, audio: { id: 2 }, text: { id: 3 } }),
  videoFirst({ video: { id: 1 }, audio: { id: 2 } }, String),
];
export const wrong = (): number[] => ids({ video: { id: 1 } });
