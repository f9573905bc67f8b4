// options: {"noImplicitAny":false}
interface Tweet { handle: string }
interface Toot { instance: string }

function isTweet(post: any): post is Tweet {
  return post.hasOwnProperty("handle");
}
function source(post: Tweet): string;
function source(post: Toot): string;
function source(post): string {
  return post.hasOwnProperty("handle") ? post["handle"] : post["instance"];
}
const author = (post: Tweet | Toot): string => (isTweet(post) ? post.handle : post.instance);

export const result = [author({ handle: "a" }), author({ instance: "b" }), source({ handle: "c" }), source({ instance: "d" })];
