// options: {"lib":["es2023","dom"]}
class Shape { sides = 0 }
class Square extends Shape { area = 1; side = 1 }
class Disc extends Shape { area = 3 }
interface Renderer { selector: string }
interface Standard extends Renderer { selector: ".close" }
interface Fancy extends Standard { shine?(): void }
declare function draw(square: Square): void;

export const double = (shape: Shape): number => (shape as Square).area * 2; // left: others-have-member
export const paint = (shape: Shape): void => draw(shape as Square); // left: passed-on
export const text = (event: Event): string => (event.target as HTMLInputElement).value.trim(); // left: to-foreign-class
export const polish = (renderer: Renderer): void => (renderer as Fancy).shine!(); // left: to-subtype
export const port = (json: string): string => (JSON.parse(json).port as string).trim(); // left: outside-data
export const shapes = [new Disc(), new Square()];
