export function unitPrice(): number {
  return 2;
}
