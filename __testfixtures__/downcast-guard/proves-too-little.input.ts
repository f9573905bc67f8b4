interface Order { buyer: string; lines: string[] }
interface Named { name: string; alias?: string }
interface Listed { names: string[] }
interface Runner { run(times: number): string }

// An order with an empty buyer fails this test, and is an order.
export const falsy = (draft: Partial<Order>): Order | undefined => (draft.buyer && draft.lines ? (draft as Order) : undefined); // left: to-subtype
export const skipped = (draft: Partial<Order>): Order | undefined => (draft.lines ? (draft as Order) : undefined); // left: to-subtype
export const undefinedMember = (draft: Partial<Order>): Order | undefined => ("buyer" in draft && "lines" in draft ? (draft as Order) : undefined); // left: to-subtype
export const either = (draft: Partial<Order>): Order | undefined => (draft.buyer !== undefined || draft.lines ? (draft as Order) : undefined); // left: to-subtype
export const givesMember = (draft: Partial<Listed>): Listed | undefined => draft.names && (draft as Listed); // left: to-subtype
export const optional = (data: object): Named | undefined => ("name" in data && typeof data.name === "string" ? (data as Named) : undefined); // left: to-subtype
export const items = (data: object): Listed | undefined => ("names" in data && Array.isArray(data.names) ? (data as Listed) : undefined); // left: to-subtype
export const signature = (data: object): Runner | undefined => ("run" in data && typeof data.run === "function" ? (data as Runner) : undefined); // left: to-subtype
export function generic<T extends Listed>(draft: Partial<T>): T | undefined {
  return draft.names !== undefined ? (draft as T) : undefined; // left: to-type-parameter
}
