interface Song {
  id: string;
}

export function playing(state: (Song | number | undefined)[]): string {
  const song = state[0];
  if (song && typeof song !== "number" && song.id) return song.id;
  return "";
}

export const result = [[{ id: "a" }], [3], []].map(playing);
