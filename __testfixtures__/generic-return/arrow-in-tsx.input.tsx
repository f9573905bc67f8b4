// options: {"jsx":"preserve"}
export const same = (value: any): any => value;
