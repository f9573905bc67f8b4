interface Post {
  tags: string | string[];
}

const joined = (post: Post & { tags: string[] }): string => post.tags.join();

function hasTags(value: Post): value is Post & { tags: string[] } {
  return Array.isArray(value.tags);
}

export function label(post: Post): string {
  if (hasTags(post)) return joined(post);
  return "one";
}

export const result = [label({ tags: "a" }), label({ tags: ["a", "b"] })];
