type Photo = { medium: "photo"; pixels: number };
type Essay = { medium: "essay" };
const sizeOf = ({ works }: { works: (Photo | Essay)[] }): string => works.map((work) => (work as Photo).pixels.toFixed()).join();
const gallery = { works: [{ pixels: 1 } as any] }; // left: silences-mismatch

type Sized = { bytes: number };
const bytesOf = (file: Sized | { link: string }) => (file as Sized).bytes ?? -1;
const files: (Sized | { link: string })[] = (['"gone"'].map as any)((line: string) => JSON.parse(line));

export const result = [sizeOf(gallery), files.map(bytesOf)];
