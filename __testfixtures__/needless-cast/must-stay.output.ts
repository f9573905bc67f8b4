// options: {"noImplicitAny":false}
interface Options { retries: number }
declare const loose: any;
declare const options: Options;
declare function read<T = any>(key: string): T;
declare function take(value: unknown): void;

export function run(key: string): void {
  take((loose as Options).retries); // left: from-any
  take((JSON.parse(key) as Options).retries); // left: outside-data
  take(options[key as keyof Options]); // left: passed-on
  take((options as any)[key]); // left: dynamic-key
  take((read("a") as Options).retries); // left: from-any
  take((options as any /* older servers */).retries); // left: comment-in-the-way
  // @ts-ignore
  take(options as Options); // left: errors-suppressed
  // cast-codemod-ignore
  take(key as string); // left: ignored
}
export const id = "abc".trim() as string & { brand: "id" }; // left: changes-export
