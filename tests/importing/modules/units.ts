export enum Unit {
  Gram = 'g',
}
