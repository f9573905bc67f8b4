// options: {"noImplicitAny":false}
interface Tweet { handle: string }
interface Toot { instance: string }

function isTweet(post: Tweet | Toot): post is Tweet {
  return "handle" in post;
}
function source(post: Tweet): string;
function source(post: Toot): string;
function source(post: Tweet | Toot): string {
  return "handle" in post ? post.handle : post.instance;
}
const author = (post: Tweet | Toot): string => (isTweet(post) ? post.handle : post.instance);

export const result = [author({ handle: "a" }), author({ instance: "b" }), source({ handle: "c" }), source({ instance: "d" })];
