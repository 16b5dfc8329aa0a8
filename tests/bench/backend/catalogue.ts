import { ListModel, type Int } from 'qtnode';

export interface Product {
  id: Int;
  name: string;
  price: number;
}

function makeProducts(count: number): Product[] {
  const products: Product[] = [];
  for (let id = 0; id < count; id++) products.push({ id, name: 'Product ' + id, price: id / 4 });
  return products;
}

/** Keeps rows that no model holds from being optimised away, and out of tracking's sight. */
let made: Product[] = [];

export class Catalogue {
  readonly products = new ListModel<Product>();

  load(count: Int): void {
    this.products.reset(makeProducts(count));
  }

  /** Makes the rows that `load` does, and puts them nowhere. */
  make(count: Int): Int {
    made = makeProducts(count);
    return made.length;
  }

  clear(): void {
    made = [];
    this.products.clear();
  }
}
