type ReplyLink = { $link: string };
type ReplyBody = { description: string };
interface ReplyTable {
  [status: string]: ReplyLink | ReplyBody;
}

function countLinks(replies: ReplyTable): number {
  return Object.values(replies).filter((reply) => (reply as ReplyLink).$link).length;
}

export const result = countLinks(JSON.parse('{ "200": { "$link": "a" }, "x-owner": "team" }'));
