// The one place where bytes become text and text becomes bytes.
import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import type { Encoding } from "../model/result.js";

export interface Decoded {
  /** Without the byte order mark. */
  readonly text: string;
  readonly encoding: Encoding;
}

export function decode(bytes: Buffer): Decoded {
  const mark = bytes.subarray(0, 3).toString("hex");
  const isEven = bytes.length % 2 === 0;
  if (mark.startsWith("fffe") && isEven) return { text: bytes.toString("utf16le", 2), encoding: "utf16le" };
  if (mark.startsWith("feff") && isEven)
    return { text: Buffer.from(bytes).swap16().toString("utf16le", 2), encoding: "utf16be" };
  if (!isUtf8(bytes)) return { text: bytes.toString("latin1"), encoding: "latin1" };
  return mark === "efbbbf"
    ? { text: bytes.toString("utf8", 3), encoding: "utf8-bom" }
    : { text: bytes.toString("utf8"), encoding: "utf8" };
}

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

export function encode(text: string, encoding: Encoding): Buffer {
  switch (encoding) {
    case "utf8":
      return Buffer.from(text);
    case "latin1":
      // A comment may quote any character. Cut down to one byte, it could be a line break.
      return Buffer.from(text.replaceAll(/[\u0100-\uFFFF]/g, escaped), encoding);
    case "utf8-bom":
      return Buffer.from(`\uFEFF${text}`);
    case "utf16le":
      return Buffer.from(`\uFEFF${text}`, "utf16le");
    case "utf16be":
      return Buffer.from(`\uFEFF${text}`, "utf16le").swap16();
  }
}

export function isSingleByte(file: string): boolean {
  try {
    return decode(fs.readFileSync(file)).encoding === "latin1";
  } catch {
    return false;
  }
}

export function readText(file: string): string | undefined {
  try {
    return decode(fs.readFileSync(file)).text;
  } catch {
    return undefined;
  }
}
