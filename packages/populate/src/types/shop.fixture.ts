export interface User {
  id: number;
  name: string;
}
export interface Refund {
  orderId: string;
  amount: number;
}
export interface Product {
  sku: string;
  vendorId: number;
}
interface Line {
  sku: string;
  quantity: number;
}
export interface Order {
  id: string;
  customerId: number;
  lines: Line[];
}

export declare const orders: Order[];
export declare function findUsers(ids: number[]): Promise<User[]>;
export declare function usersById(ids: readonly number[]): Promise<Map<number, User>>;
export declare function findRefunds(ids: string[]): Promise<Refund[]>;
export declare function productsBySku(skus: string[]): Promise<Map<string, Product>>;
