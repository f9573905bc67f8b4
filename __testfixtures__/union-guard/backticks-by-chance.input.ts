type Plain = { sort: 'plain'; words: string[] };
type Fancy = { sort: 'fancy'; marks: number };

const samples = [`<a>`, `<b>`, `<i>`, `<u>`];

function lengthOf(text: Plain | Fancy): number {
  return (text as Plain).words.length;
}

export const result = lengthOf({ sort: 'plain', words: samples });
