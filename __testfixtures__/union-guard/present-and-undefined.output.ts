function logLevel(words: string[]): string {
  const options = new Map<string, string>();
  for (const word of words) {
    const [key, value] = word.split("=");
    options.set(key, value);
  }
  if (options.has("--log")) {
    return "level ".concat(options.get("--log") as string); // left: passed-on
  }
  return "off";
}

const joined = (text: string): string => text.concat("!");

class Client {
  constructor(private passphrase?: string) {}
  signer(): () => string {
    if (!this.passphrase) return () => "";
    return () => joined(this.passphrase as string); // left: passed-on
  }
}
const client = new Client("old");
const sign = client.signer();
client["passphrase"] = "new";

export const result = [logLevel(["--log"]), sign()];
