interface Post { title: string }
interface Featured extends Post { badge?: string }

export function badgeOf(post: Post) {
  if ((post as Featured).badge) // left: reads-worse
    return (post as Featured).badge; // left: widens-type
  return "none";
}

const dotted = (bytes: unknown) => (bytes as number[]).join("."); // left: from-unknown
export const result = dotted(new Uint8Array([10, 0]));
