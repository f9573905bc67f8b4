// cast-codemod-ignore-file
export const size = (text: string): number => (text as string).length; // left: ignored
