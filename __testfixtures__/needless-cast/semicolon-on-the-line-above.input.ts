const heard: string[] = []
const first = "a"
heard.push(first);
(heard as string[]).push("b")
heard.push("c")
export const result = heard
