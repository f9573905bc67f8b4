// The throw on `null` is what turns such a request away.
function admit(request: unknown): string {
  return (request as { barred?: boolean }).barred ? "barred" : "admitted"; // left: tested-later
}
const route = (text: string): string[] => [text].map((each) => admit(JSON.parse(each)));
function serve(text: string): string[] {
  try {
    return route(text);
  } catch {
    return ["bad request"];
  }
}

async function screen(request: unknown): Promise<string> {
  return (request as { banned?: boolean }).banned ? "banned" : "admitted"; // left: tested-later
}
export const screened = (text: string) => screen(JSON.parse(text)).then(String).catch(() => "bad request");

function isSettled(reply: unknown): boolean {
  return !(reply as { pending?: boolean }).pending; // left: tested-later
}
export const settled = (text: Promise<string>) =>
  text.then((each) => isSettled(JSON.parse(each))).then(Boolean, () => false);

export const result = [serve("null"), serve("{}")];
