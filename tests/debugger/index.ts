interface Order {
  count: number;
  price: number;
}

export class Till {
  #discount = 1;

  total(count: number): number {
    const order: Order = { count, price: 2.5 };
    const amount = order.count * order.price;
    return amount - this.#discount; // The client stops here.
  }
}
