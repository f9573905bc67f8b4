type ReplyLink = { $link: string };
type ReplyBody = { description: string };
interface ReplyTable {
  [status: string]: ReplyLink | ReplyBody;
}

function isReplyLink(value: ReplyLink | ReplyBody): value is ReplyLink {
  return typeof value === 'object' && value !== null && '$link' in value;
}

function countLinks(replies: ReplyTable): number {
  return Object.values(replies).filter((reply) => isReplyLink(reply) && reply.$link).length;
}

export const result = countLinks(JSON.parse('{ "200": { "$link": "a" }, "x-owner": "team" }'));
