declare const list: number[]
declare const count: number

export function run(): void {
  const size = count
  ;(list as number[]).push(size)
  const other = (count + 1) as number
  ;[other].forEach((each) => list.push(each))
}
