type QueryCall = { type: `call`; args: number[] };
type QueryTerm = QueryCall | { type: `value`; value: number };

function arityOfTerm(term: QueryTerm): number {
  return (term as QueryCall).args.length;
}

export const result = arityOfTerm({ type: `call`, args: [1] });
