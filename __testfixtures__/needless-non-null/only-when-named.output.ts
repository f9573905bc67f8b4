export const size = (text: string): number => text!.length;
