type Photo = { medium: "photo"; pixels: number };
type Essay = { medium: "essay" };

function expectPhoto(value: Photo | Essay): Photo {
  if (!("pixels" in value)) throw new TypeError("Expected a Photo");
  return value;
}

const sizeOf = ({ works }: { works: (Photo | Essay)[] }): string => works.map((work) => expectPhoto(work).pixels.toFixed()).join();
const gallery = { works: [{ pixels: 1 } as any] }; // left: silences-mismatch

type Sized = { bytes: number };

function isSized(value: Sized | { link: string }): value is Sized {
  return typeof value === "object" && value !== null && "bytes" in value;
}

const bytesOf = (file: Sized | { link: string }) => (isSized(file) ? (file.bytes ?? -1) : -1);
const files: (Sized | { link: string })[] = ['"gone"'].map((line: string) => JSON.parse(line));

export const result = [sizeOf(gallery), files.map(bytesOf)];
