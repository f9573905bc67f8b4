export interface Order {
  id: string;
  cents: number;
}

function newest(items: any[]): any {
  return items[items.length - 1];
}

export function lastOrderId(orders: Order[]): string {
  return (newest(orders) as Order).id;
}

export function loadOrders(json: string): Order[] {
  return JSON.parse(json) as Order[];
}
