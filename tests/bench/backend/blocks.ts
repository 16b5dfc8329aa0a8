import type { Int } from 'qtnode';

type Block = Uint8Array | Float64Array;

let bytes = new Uint8Array();
let doubles = new Float64Array();
let received: Block | undefined;

/** A prime, so that a copy that is off by some power of two does not pass the check. */
const period = 251;

function fill<T extends Block>(block: T): T {
  for (let i = 0; i < block.length; i++) block[i] = i % period;
  return block;
}

function receive(block: Block): Int {
  received = block;
  return block.length;
}

/** Gives and takes large arrays. Each `take` and `slice` returns the length that it got. */
export class Blocks {
  makeBytes(length: Int): void {
    bytes = fill(new Uint8Array(length));
  }

  giveBytes(): Uint8Array {
    return bytes;
  }

  takeBytes(block: Uint8Array): Int {
    return receive(block);
  }

  sliceBytes(): Int {
    return receive(bytes.slice());
  }

  makeDoubles(length: Int): void {
    doubles = fill(new Float64Array(length));
  }

  giveDoubles(): Float64Array {
    return doubles;
  }

  takeDoubles(block: Float64Array): Int {
    return receive(block);
  }

  sliceDoubles(): Int {
    return receive(doubles.slice());
  }

  /** Lets go of the last block received, and tells whether all of it was right. */
  verify(): boolean {
    const block = received!;
    received = undefined;
    for (let i = 0; i < block.length; i++) if (block[i] !== i % period) return false;
    return true;
  }
}
