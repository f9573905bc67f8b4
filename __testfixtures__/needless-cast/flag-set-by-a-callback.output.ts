export function sign(numbers: number[]): string {
  let found = false as boolean; // left: widens-type
  numbers.forEach((each) => {
    if (each < 0) found = true;
  });
  return found ? "negative" : "none";
}
