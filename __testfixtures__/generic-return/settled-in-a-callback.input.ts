export function withinTime(work: Promise<any>, limit: number): Promise<any> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(reject, limit);
    work.then((outcome) => {
      clearTimeout(timer);
      resolve(outcome);
    }, reject);
  });
}

export function raced(work: Promise<any>, limit: number): Promise<any> {
  const expiry = new Promise((_, reject) => setTimeout(reject, limit));
  return Promise.race([work, expiry]);
}

// A text goes in, and an object comes out.
export function decoded(work: Promise<any>): Promise<any> { // left: returns-any-value
  return work.then((body) => {
    if (typeof body === "string") body = JSON.parse(body);
    return body;
  });
}

// A rejection can be anything.
export function orFailure(work: Promise<any>): Promise<any> { // left: returns-any-value
  return new Promise((resolve) => {
    work.then(resolve, (failure) => resolve(failure));
  });
}

// A copy of a primitive is no primitive.
export function shallowCopy(source: any): any {
  return Object.assign({}, source);
}
