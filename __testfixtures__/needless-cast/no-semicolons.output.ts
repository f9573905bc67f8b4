declare const list: number[]
declare const count: number

export function run(): void {
  const size = count
  list.push(size)
  const other = count + 1
  ;[other].forEach((each) => list.push(each))
}
