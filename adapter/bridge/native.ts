/** What C++ gives the adapter, through a binding that it links into the embedded Node. */
interface Native {
  readonly baseDirectory: string;
  readonly hearsSignals: boolean;
  readonly hasBindings: boolean;
  /** Beyond its first `KeptWords`, it must not be touched until `makeRoom` has been called. */
  readonly memory: ArrayBuffer;
  /** Throws a RangeError if the stack cannot have this many words. */
  makeRoom(words: number): void;
  /** Whether the stack has room for a step that must not be left half done. */
  hasStackRoom(): boolean;
  /** A copy of what C++ is offering. */
  copyBlob(): Buffer;
  /** Lets C++ copy from the array. */
  showBlob(content: Uint8Array): void;
  /** Hands C++ the run of entries that starts at the current crossing. */
  deliver(): void;
  /** Runs the bound call that starts there. */
  readonly callBound: () => void;
  /** Set by the adapter: runs the request that starts at the current crossing. Never throws. */
  enter: () => void;
}

/** C++ empties the binding once the adapter has started, so no later script can get this. */
export const native = (
  process as unknown as { _linkedBinding(name: string): { bridge: Native } }
)._linkedBinding('qtnode').bridge;

/** Overflows now rather than in the middle of a change, after which the two sides would disagree. */
export function requireStackRoom(): void {
  if (!native.hasStackRoom()) throw new RangeError('Maximum call stack size exceeded');
}
