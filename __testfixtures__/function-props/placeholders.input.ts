export function request(url: string) {
  return url;
}
(request as any).cache = null; // left: missing-member

export function post(url: string) {
  return url;
}
(post as any).defaults = { headers: [] }; // left: missing-member
