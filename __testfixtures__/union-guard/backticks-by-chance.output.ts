type Plain = { sort: 'plain'; words: string[] };
type Fancy = { sort: 'fancy'; marks: number };

const samples = [`<a>`, `<b>`, `<i>`, `<u>`];

function isPlain(value: Plain | Fancy): value is Plain {
  return value.sort === 'plain';
}

function lengthOf(text: Plain | Fancy): number {
  if (!isPlain(text)) throw new TypeError('Expected text to be a Plain');
  return text.words.length;
}

export const result = lengthOf({ sort: 'plain', words: samples });
