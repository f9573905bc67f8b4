interface Post {
  tags: string | string[];
}

const joined = (post: Post & { tags: string[] }): string => post.tags.join();

export function label(post: Post): string {
  if (Array.isArray(post.tags)) return joined(post as Post & { tags: string[] });
  return "one";
}

export const result = [label({ tags: "a" }), label({ tags: ["a", "b"] })];
