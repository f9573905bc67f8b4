interface Heading {
  caption?: string | Date;
}

function captionsOf(headings: Heading[]): string[] {
  const captions: string[] = [];
  for (let at = 0; at < headings.length; at++) {
    const caption = headings[at].caption;
    const text: string = caption instanceof Date ? caption.toISOString() : (caption as string); // left: passed-on
    captions.push(text);
  }
  return captions;
}

export const result = captionsOf([{ caption: "Totals" }, { caption: new Date(0) }, {}]);
