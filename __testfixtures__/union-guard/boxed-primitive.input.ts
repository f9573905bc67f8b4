// options: {"lib": ["es2021"]}
function shout(value: string | number[]): string {
  return (value as string).toUpperCase(); // left: members-look-alike
}

const boxed: any = { text: new String("a") };
export const result = shout(boxed.text);
