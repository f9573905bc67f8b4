const heard: string[] = []
const first = "a"
heard.push(first)
heard.push("b")
heard.push("c")
export const result = heard
