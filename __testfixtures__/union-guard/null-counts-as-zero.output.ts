interface Line {
  price: number;
  discount?: number;
}

const lines: Line[] = JSON.parse('[{"price":10,"discount":null},{"price":5,"discount":1}]');

export const result = lines.map((line) => line.price - (line.discount as number)); // left: others-have-member
