/** Node has them since 18.18 and 20.4, and these are the values that it gives them there. */
export function provideDisposeSymbols(): void {
  for (const name of ['dispose', 'asyncDispose'])
    if (!(name in Symbol))
      Object.defineProperty(Symbol, name, { value: Symbol.for(`nodejs.${name}`) });
}
