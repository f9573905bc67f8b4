function requestOptions(signal: any): any { // left: returns-any-value
  const options: any = { method: "GET" };
  options.signal = signal;
  return options;
}

function decoded(text: string): any { // left: returns-any-value
  return JSON.parse(text);
}
function firstOf(texts: string[]) {
  return decoded(texts[0]);
}

export const result = JSON.stringify([requestOptions(1), firstOf(["1"])]);

export function failure(message: string): any { // left: cannot-name-type
  return { success: false, message };
}
