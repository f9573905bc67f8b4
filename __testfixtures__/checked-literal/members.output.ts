interface Song {
  title: string;
}

const queue: {
  songs: Song[];
  playing: Song | null;
  volume: number;
} = {
  songs: [],
  playing: null,
  volume: 5,
};
queue.songs.push({ title: "Dawn" });

// One cast among many members does not pay for a type that names them all.
const mixer = {
  muted: [] as Song[], // left: widens-type
  bass: 0,
  treble: 0,
};
mixer.muted.push({ title: "Dusk" });

export const result = [queue, mixer, queue.playing?.title];
