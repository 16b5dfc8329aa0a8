/** The binding that C++ links into the embedded Node. */
interface Native {
  readonly baseDirectory: string;
  /** Makes the shared memory hold at least this many words. Calls `attach`. */
  grow(words: number): void;
  /** Hands C++ the run of entries that starts at the current crossing. */
  deliver(): void;
  /** Set by the adapter: runs the request that starts at the current crossing. */
  enter: () => void;
  /** Set by the adapter: takes the shared memory whenever it has moved. */
  attach: (memory: ArrayBuffer) => void;
}

export const native = (
  process as unknown as { _linkedBinding(name: string): Native }
)._linkedBinding('qtnode');
