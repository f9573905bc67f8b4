function start(skip: boolean): () => string {
  if (skip) return stop;
  var tick: any = () => 1;
  tick.count = 0;
  return stop;
  function stop(): string {
    return tick ? "running" : "idle";
  }
}

function probe(): string {
  const early = outer();
  var ping: any = () => 1;
  ping.count = 0;
  return early;
  function outer(): string {
    return inner();
  }
  function inner(): string {
    return typeof ping;
  }
}

const readers: (() => number)[] = [];
for (let index = 0; index < 2; index++) {
  var reader: any = (): number => reader.index;
  reader.index = index;
  readers.push(reader);
}

export const result = [start(true)(), probe(), readers.map((read) => read())];
