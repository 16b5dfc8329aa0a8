import type { Int } from 'qtnode';
import { unitPrice } from './prices';

export enum Size {
  Small,
  Large,
}

export interface Receipt {
  amount: number;
}

export class Cart {
  static readonly currency = 'EUR';
  quantity: Int = 0;
  size = Size.Small;

  get receipt(): Receipt {
    return { amount: this.quantity * unitPrice() };
  }
}

export const shopName = (): string => 'Café';
