type QueryCall = { type: `call`; args: number[] };
type QueryTerm = QueryCall | { type: `value`; value: number };

function isQueryCall(value: QueryTerm): value is QueryCall {
  return value.type === `call`;
}

function arityOfTerm(term: QueryTerm): number {
  if (!isQueryCall(term))
    throw new TypeError(`Expected term to be a QueryCall`);
  return term.args.length;
}

export const result = arityOfTerm({ type: `call`, args: [1] });
