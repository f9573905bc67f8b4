const HEX = /^#([\da-f]+)$/;
const portOf = (text?: string) => parseInt(text ?? "", 10);
const digitsOf = (colour: string | null) => HEX.exec(colour ?? "")?.[1];
const isWord = (text?: string) => /^[a-z]+$/.test(text as string); // left: passed-on
const isBlank = (text?: string) => /^\s*$/.test(text as string); // left: passed-on

function nameOf(tag?: string) {
  if (!/^#/.test(tag as string)) return ""; // left: passed-on
  return (tag as string).slice(1); // left: shares-value
}

export const result = [portOf("80"), portOf(), digitsOf("#fff"), digitsOf(null), isWord(), isBlank(), nameOf()];
