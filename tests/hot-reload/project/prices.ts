export function withTax(amount: number): number {
  return amount * 1;
}
