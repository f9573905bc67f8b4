// options: {"jsx":"preserve"}
export const same = <T,>(value: T): T => value;
