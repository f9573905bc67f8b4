export function withinTime<T>(work: Promise<T>, limit: number): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(reject, limit);
    work.then((outcome) => {
      clearTimeout(timer);
      resolve(outcome);
    }, reject);
  });
}

export function raced<T>(work: Promise<T>, limit: number): Promise<T> {
  const expiry = new Promise<never>((_, reject) => setTimeout(reject, limit));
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
export function shallowCopy<T extends object>(source: T): T {
  return Object.assign({}, source);
}
