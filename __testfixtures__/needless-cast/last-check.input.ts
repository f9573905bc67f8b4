type Format = "json" | "yaml";

function formatOf(chosen: Format | undefined, output: string, entry: string): Format {
  let format = chosen;
  format = format || (output as Format) || (entry as Format); // left: passed-on, passed-on
  return format;
}

const isText = (format: Format): boolean => (["json"] as Format[]).includes(format); // left: widens-type

const decode = (text: string): unknown => text;

function load(text: string) {
  return decode(text) as Format; // left: passed-on
}

export const result = [formatOf(undefined, "", "yaml"), isText("json"), String(load("json"))];
